import type { Issue } from "@dcp/all";
import { COMMA, localIssue, type WordedIssue } from "../language.js";

/** The characters that a `character` issue quotes, in either language. */
const QUOTED = /“.*?”(?=，)|".*?"(?= does not belong)/s;

function asOne(first: Issue, messages: readonly string[]): WordedIssue {
  const quoted = [...new Set(messages.flatMap((message) => QUOTED.exec(message) ?? []))];
  if (quoted.length < 2) return { ...first, isLocal: true };
  const message = first.message.replace(QUOTED, () => quoted.join(COMMA));
  return { ...first, message: message.replace(" does not belong", " do not belong"), isLocal: true };
}

/**
 * Issues in the user's language, with those that would read alike as one. A parser reports each run of
 * foreign characters on its own, which says nothing new where no place is shown.
 */
export function withoutRepeats(issues: readonly Issue[], placeOf?: (issue: Issue) => unknown): WordedIssue[] {
  if (issues.length === 1) return issues.map((issue) => ({ ...localIssue(issue), isLocal: true }));
  const groups = new Map<string, { first: Issue; messages: string[] }>();
  for (const issue of issues.map(localIssue)) {
    const gist = issue.code === "character" ? issue.message.replace(QUOTED, "") : issue.message;
    const key = JSON.stringify([issue.code, gist, placeOf?.(issue)]);
    const group = groups.get(key) ?? { first: issue, messages: [] };
    group.messages.push(issue.message);
    groups.set(key, group);
  }
  return Array.from(groups.values(), ({ first, messages }) => asOne(first, messages));
}
