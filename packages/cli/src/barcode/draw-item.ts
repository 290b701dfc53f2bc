import type { IdentifyOptions, Result } from "@dcp/all";
import { cannotConvert } from "../convert/message.js";
import type { ListItem } from "../files/list.js";
import { t, type WordedIssue } from "../language.js";
import type { Artwork } from "./artwork.js";
import { draw, takesAddOn } from "./draw.js";
import type { BarcodeFlags, Format } from "./flags.js";

/** Under a header of ISBNs or ISSNs, eight or twelve digits are no EAN-8 or UPC-A, though one slip in ten passes as one. */
function flagsOf({ text, kind }: ListItem, flags: BarcodeFlags): BarcodeFlags {
  if (flags.symbol || ![8, 12].includes(text.normalize("NFKC").replace(/[^\dX]/gi, "").length)) return flags;
  if (kind === "isbn") return { ...flags, symbol: "ean-13" };
  return kind === "issn" ? { ...flags, symbol: "issn" } : flags;
}

/** Why a line may not be drawn, whatever its digits say. */
function refusalOf({ text, damage }: ListItem): Result<never> | undefined {
  if (damage) return { ok: false, issues: [damage] };
  if (!/\t\s*(?:\d{2}|\d{5})\s*$/.test(text.normalize("NFKC"))) return undefined;
  return cannotConvert(
    t(
      "The number after the tab may be a quantity or an add-on. Leave a quantity out, or put a space before an add-on.",
      "制表符后面的数字可能是数量，也可能是附加码。若是数量请删去；若是附加码，请改用空格隔开。",
    ),
  );
}

/** Why a row's add-on cannot be drawn. A flag's own faults would end the whole list. */
function addOnRefusalOf(
  { text, addOn }: ListItem,
  flags: BarcodeFlags,
  options: IdentifyOptions,
): Result<never> | undefined {
  if (addOn === undefined) return undefined;
  if (!/^\d\d(?:\d{3})?$/.test(addOn))
    return cannotConvert(
      t(
        `The add-on ${addOn.slice(0, 20)} must have two or five digits. If it has lost a 0, format the column as text.`,
        `附加码“${addOn.slice(0, 20)}”应为 2 位或 5 位数字。如果开头的 0 丢失了，请把该列设为文本格式。`,
      ),
    );
  if (!takesAddOn(text, flags, options))
    return cannotConvert(
      t(
        "The row has an add-on, which only an EAN or UPC symbol can have.",
        "本行有附加码，而只有 EAN 或 UPC 条码才能带附加码。",
      ),
    );
  if ((flags.addOn ?? addOn) !== addOn)
    return cannotConvert(
      t(
        `The row has the add-on ${addOn}, but --add-on is ${flags.addOn}.`,
        `本行的附加码是 ${addOn}，而 --add-on 是 ${flags.addOn}。`,
      ),
    );
  return undefined;
}

function guessedAddOn(addOn: string): WordedIssue {
  const message = t(
    `The digits ${addOn} behind the code were drawn as its add-on. If they are a quantity or a price, take them out.`,
    `代码后面的数字 ${addOn} 已按附加码生成。如果这是数量或价格，请删去后重新生成。`,
  );
  return { code: "add-on-guessed", message, received: addOn, isLocal: true };
}

/** Draws one code of a list. */
export async function drawItem(
  item: ListItem,
  format: Format,
  flags: BarcodeFlags,
  options: IdentifyOptions,
): Promise<Result<Artwork>> {
  const addOn = item.addOn ?? flags.addOn;
  const refusal = refusalOf(item) ?? addOnRefusalOf(item, flags, options);
  const result = refusal ?? (await draw(item.text, format, { ...flagsOf(item, flags), addOn }, options));
  const conflict =
    !result.ok &&
    item.addOn &&
    result.issues.find(({ code, path }) => code === "conflict" && path?.[0] === "addOn");
  if (conflict)
    return cannotConvert(
      t(
        `The row has the add-on ${addOn}, which does not go with ${conflict.received}.`,
        `本行的附加码是 ${addOn}，与代码中的“${conflict.received}”冲突。`,
      ),
    );
  const guessed = result.ok && addOn === undefined && result.value.addOn;
  return guessed ? { ...result, warnings: [...result.warnings, guessedAddOn(guessed)] } : result;
}
