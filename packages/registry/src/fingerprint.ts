import { createHash } from "node:crypto";

/** Stored with each record, so what goes into it can never change for a kind of request. */
export function fingerprint(...parts: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url");
}

/** Width, spacing and invisible marks make no other name; case does. Stored fingerprints depend on this. */
export function comparable(name: string | undefined): string | undefined {
  return name
    ?.replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{DI}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** What is left of a name without its case, punctuation and the zeros that end a decimal. Stored keys depend on this. */
export function loosely(name: string | undefined): string {
  return (name ?? "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(\d)\.(\d+)/g, (_, whole: string, decimals: string) =>
      `${whole}#${decimals}`.replace(/#?0{0,20}$/, ""),
    )
    .replace(/[^\p{L}\p{N}\p{M}+#]/gu, "");
}
