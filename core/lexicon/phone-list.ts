import { splitLines } from "../support/text";

export interface PhoneList {
  /** Of its file, for messages. */
  readonly name: string;
  readonly phones: readonly string[];
}

/** Kaldi's and MFA's symbol tables hold these beside the phones. */
const NO_PHONE = /^(<eps>|#\d+)$/;

/** Reads phones parted by spaces or line ends, a table of `phone number`, or the `phones` of MFA's JSON or YAML. */
export function phonesOfList(text: string): string[] {
  const [, flow, block] = /(?:^|[\s{,])"?phones"?[ \t]*:\s*(?:\[([^\]]*)\]|((?:[ \t]*- .*\s*)+))/.exec(text) ?? [];
  const listed = (flow as string | undefined)?.split(",") ?? (block as string | undefined)?.split(/^[ \t]*- /m);
  if (listed) return listed.map((item) => unquoted(item.trim())).filter(Boolean);
  const rows = splitLines(text).texts.flatMap((line) =>
    /^\s*(#[ #]|;;|$)/.test(line) ? [] : [line.trim().split(/,?\s+/)],
  );
  const isTable = rows.every((row) => row.length === 2 && /^\d+$/.test(row[1]));
  const phones = isTable ? rows.map(([phone]) => phone.replace(/_[BEIS]$/, "")) : rows.flat();
  return [...new Set(phones)].filter((phone) => !NO_PHONE.test(phone));
}

function unquoted(item: string): string {
  const inner = /^(["'])(.*)\1$/.exec(item)?.[2];
  return (
    inner?.replace(/\\u([\da-f]{4})|\\(.)/gi, (_, hex?: string, other = "") =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (other as string),
    ) ?? item
  );
}
