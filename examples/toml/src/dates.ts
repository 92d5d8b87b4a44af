import { type Parser, regex } from "@darn/combinators";

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`\d\d:\d\d:\d\d(?:\.\d+)?`;
const ZONE = String.raw`[Zz]|[+-]\d\d:\d\d`;
const PARTS = new RegExp(`^(${DAY})?.??(${TIME})?(${ZONE})?$`);

/** The number whose digits start at `offset`, in a part that may be left out. */
const numberAt = (part: string | undefined, offset: number, digits = 2): number =>
  Number(part?.slice(offset, offset + digits) ?? 0);

/** A date, a time or both, to the millisecond. As a `Date`, a local one is in UTC, and a time is on 0000-01-01. */
export class TomlDate extends Date {
  /** `1979-05-27`, `07:32:00.000`, and `Z` or `-07:00`. Each is there only if the document has it. */
  readonly #parts: readonly (string | undefined)[];

  constructor(written: string) {
    super(0);
    const [, day, exact, zone] = PARTS.exec(written.toUpperCase()) ?? [];
    const time = exact && `${exact.slice(0, 8)}.${exact.slice(9, 12).padEnd(3, "0")}`;
    const ahead = (zone?.startsWith("-") ? -1 : 1) * (numberAt(zone, 1) * 60 + numberAt(zone, 4));
    this.setUTCFullYear(numberAt(day, 0, 4), day ? numberAt(day, 5) - 1 : 0, day ? numberAt(day, 8) : 1);
    this.setUTCHours(numberAt(time, 0), numberAt(time, 3) - ahead, numberAt(time, 6), numberAt(time, 9, 3));
    this.#parts = [day, time, zone];
  }

  get kind(): "offset date-time" | "local date-time" | "local date" | "local time" {
    const [day, time, zone] = this.#parts;
    if (zone) return "offset date-time";
    return day && time ? "local date-time" : day ? "local date" : "local time";
  }

  /** The parts that the document has, with its offset. `JSON.stringify` uses this. */
  override toISOString(): string {
    const [day, time, zone = ""] = this.#parts;
    return [day, time].filter(Boolean).join("T") + zone;
  }
}

function exists(written: string): boolean {
  const [, day = "2000-01-01", time, zone] = PARTS.exec(written) ?? [];
  const [month, date] = [numberAt(day, 5), numberAt(day, 8)];
  const isDay = month >= 1 && month <= 12 && date >= 1 && (date <= 28 || new TomlDate(day).getUTCDate() === date);
  // The 60th second is a leap second.
  const isTime = numberAt(time, 0) < 24 && numberAt(time, 3) < 60 && numberAt(time, 6) <= 60;
  return isDay && isTime && numberAt(zone, 1) < 24 && numberAt(zone, 4) < 60;
}

export const dateTime: Parser<TomlDate> = regex(new RegExp(`${DAY}(?:[Tt ]${TIME}(?:${ZONE})?)?|${TIME}`))
  .label("date or time")
  .validate((written) => !exists(written) && { code: "toml/invalid-date", message: "there is no such date or time" })
  .map((written) => new TomlDate(written));
