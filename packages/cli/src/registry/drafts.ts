import { MAX_METADATA_LENGTH, type Result } from "@dcp/all";
import { markInvalid } from "../exit.js";
import { gather, readBytes } from "../files/source.js";
import { fileIssueLines } from "../terminal/issues.js";
import { note, paintNote } from "../terminal/output.js";

/** A metadata file's content, checked here so that its faults are shown with their lines. */
export async function readDraft<T>(
  file: string,
  parse: (input: Buffer) => Result<T>,
): Promise<T | undefined> {
  const result = parse(await gather(readBytes(file), file, MAX_METADATA_LENGTH));
  const own = result.ok
    ? result.warnings.filter(({ code }) => code === "encoding-guessed" || code === "record-status")
    : result.issues;
  for (const line of fileIssueLines(file, own, result.ok ? "warning" : "error", paintNote)) note(line);
  if (!result.ok) markInvalid();
  return result.ok ? result.value : undefined;
}
