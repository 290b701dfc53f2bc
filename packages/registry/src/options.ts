import { failure, quote, success, unknownOptionIssues, withoutNulls } from "@dcp/core/codec";
import { type RegistryResult, refuse } from "./issues.js";

/** An operation's options. One that is misspelt is refused: left out, it could erase or issue what was not meant. */
export function optionsOf<Options extends object>(
  given: Options | undefined,
  names: readonly (keyof Options & string)[],
): RegistryResult<Partial<Options>> {
  // A number is the index that `map` passes.
  if (given === undefined || typeof given === "number") return success({});
  const expected = `{ ${names.join(", ")} }`;
  if (typeof given !== "object" || Array.isArray(given))
    return refuse("request", `The options must be an object: ${expected}.`, { path: ["options"], expected });
  const issues = unknownOptionIssues(given, names).map((issue) => ({
    ...issue,
    message: `${quote(issue.received ?? "")} is unknown, so nothing was done; the nearest name is ${issue.expected}.`,
  }));
  return issues.length > 0 ? failure(issues) : success(withoutNulls(given));
}

/** Runs an operation with its options, unless one is refused. */
export async function withOptions<Options extends object, T>(
  given: Options | undefined,
  names: readonly (keyof Options & string)[],
  run: (options: Partial<Options>) => Promise<RegistryResult<T>>,
): Promise<RegistryResult<T>> {
  const options = optionsOf(given, names);
  return options.ok ? run(options.value) : options;
}
