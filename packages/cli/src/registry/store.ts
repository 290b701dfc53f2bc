import { accessSync, constants, mkdtempSync, openAsBlob, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DcpError } from "@dcp/all";
import { openRegistry, type Registry } from "@dcp/registry";
import { UsageError } from "../exit.js";
import { fileError } from "../files/errors.js";
import { gather, readBytes, tooLargeError, upTo } from "../files/source.js";
import { isSameFile, writePieces } from "../files/whole-file.js";
import { addChinese, addRewordings, localIssue, t } from "../language.js";
import { flagsFor, withFlags } from "../terminal/flag-issues.js";
import { issuesText } from "../terminal/issues.js";
import type { StoreFlags } from "./flags.js";

const LARGEST_CONTENT = 512 * 1024 * 1024;

export interface OpenFlags extends StoreFlags {
  readonly resolver?: readonly string[];
}

export function readContent(file: string): Promise<Buffer> {
  return gather(readBytes(file), file, LARGEST_CONTENT);
}

/** A file that can be read twice without being held. What comes through a pipe is kept in a private folder until the end. */
export async function contentBlobOf(file: string): Promise<Blob> {
  try {
    if (file !== "-" && statSync(file).isFile()) {
      accessSync(file, constants.R_OK);
      return withinLimit(await openAsBlob(file), file);
    }
  } catch (error) {
    throw fileError(error, file, "read");
  }
  const folder = mkdtempSync(join(tmpdir(), "dcp-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  await writePieces(join(folder, "content"), upTo(readBytes(file), file, LARGEST_CONTENT));
  return openAsBlob(join(folder, "content"));
}

function withinLimit(blob: Blob, file: string): Blob {
  if (blob.size > LARGEST_CONTENT) throw tooLargeError(file, LARGEST_CONTENT);
  return blob;
}

export function refuseOverwritingStore(db: string, output: string): void {
  if (output !== "-" && ["", "-journal", "-wal", "-shm"].some((suffix) => isSameFile(db + suffix, output)))
    throw new UsageError(t("The output cannot replace the registry itself.", "输出文件不能覆盖登记库本身。"));
}

export const outputLine = ({ json }: StoreFlags, value: { readonly code: string }) =>
  `${json ? JSON.stringify(value) : value.code}\n`;

function resolversOf(pairs: readonly string[] = []): Record<string, string> {
  const entries = pairs.map((pair) => /^(.+?)=(.+)$/.exec(pair)?.slice(1));
  if (entries.every((entry) => entry !== undefined)) return Object.fromEntries(entries);
  throw new UsageError(t("--resolver takes AGENCY=URL.", "--resolver 应写成“机构代码=网址”。"));
}

/** What a database has reported, in the user's language. */
export function storeFailure(error: unknown): string {
  const received = error instanceof Error ? error.message || `${Reflect.get(error, "code")}` : `${error}`;
  return localIssue({ code: "store-unavailable", message: `The registry failed: ${received}`, received })
    .message;
}

/** What a database or its connection reports, such as a full disk, is no fault of ours and needs no stack trace. */
function asUsageError(error: unknown, flags: OpenFlags): unknown {
  if (error instanceof DcpError) {
    const agencies = Object.keys(resolversOf(flags.resolver));
    const resolvers = Object.fromEntries(
      agencies.map((agency) => [`resolvers.${agency}`, `--resolver ${agency}`]),
    );
    return new UsageError(
      issuesText(withFlags(error.issues, { ...flagsFor("origin", "maxAge"), ...resolvers })),
    );
  }
  if (error instanceof Error && error.name === "NotReadableError")
    return new UsageError(t("The file changed while it was read.", "文件在读取过程中被改动了。"));
  const isStoreError =
    error instanceof Error &&
    /^(?:SQLITE_|E[A-Z]+$|[\dA-Z]{5}$)|^Connection terminated|^timeout exceeded/.test(
      "code" in error ? `${error.code}` : error.message,
    );
  return isStoreError ? new UsageError(storeFailure(error)) : error;
}

/** Opens the registry for some work, and closes it. Only a command that can fill a store makes one. */
export async function withRegistry(
  flags: OpenFlags,
  create: boolean,
  work: (registry: Registry) => Promise<void>,
): Promise<void> {
  await addChinese(() => import("@dcp/registry/zh"));
  addRewordings({
    "first-code": [
      /reserve them first|把那些代码登记为已在使用/,
      t("$& with dcp registry reserve", "用 dcp registry reserve $&"),
    ],
    "maybe-other-product": [
      /amend them into its record(.*)say that this product is new|请(把这些特征补入其记录.*)声明本次是新产品/,
      t("add them with dcp registry amend$1give --new", "请用 dcp registry amend $2加上 --new"),
    ],
    "read-otherwise": [/say that this product is new|声明本次是新产品/, t("give --new", "加上 --new")],
    "differing-rows": [
      /$/,
      t(
        " Make it a trait with --trait, or set it aside with --ignore.",
        "请用 --trait 把它列为特征，或用 --ignore 忽略它。",
      ),
    ],
    "other-content-id": [
      /as the request's own|在请求中直接给出它/,
      t("with --content-id", "用 --content-id 给出它"),
    ],
  });
  let registry: Registry | undefined;
  try {
    registry = await openRegistry(flags.db, {
      create: create && flags.create,
      resolvers: resolversOf(flags.resolver),
    });
    await work(registry);
  } catch (error) {
    throw asUsageError(error, flags);
  } finally {
    // What was printed is durable already, so a failure to close is no failure of the command.
    await registry?.close().catch(() => {});
  }
}
