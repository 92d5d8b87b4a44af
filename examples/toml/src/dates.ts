import { type Parser, regex } from "@darn/combinators";

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`\d\d:\d\d:\d\d(?:\.\d+)?`;
const ZONE = String.raw`[Zz]|[+-]\d\d:\d\d`;
const PARTS = new RegExp(`^(${DAY})?.??(${TIME})?(${ZONE})?$`);

const numbersIn = (written: string): number[] => (written.match(/\d+/g) ?? []).map(Number);

/** A date, a time or both, to the millisecond. As a `Date`, a local one is in UTC, and a time is on 0000-01-01. */
export class TomlDate extends Date {
  /** `1979-05-27`, `07:32:00.000`, and `Z` or `-07:00`. Each is there only if the document has it. */
  readonly #parts: readonly (string | undefined)[];

  constructor(written: string) {
    super(0);
    const [, day, exact, zone] = PARTS.exec(written.toUpperCase()) ?? [];
    const time = exact && `${exact.slice(0, 8)}.${exact.slice(9, 12).padEnd(3, "0")}`;
    const [year = 0, month = 1, date = 1] = numbersIn(day ?? "");
    const [hour = 0, minute = 0, second = 0, millisecond = 0] = numbersIn(time ?? "");
    const [zoneHours = 0, zoneMinutes = 0] = numbersIn(zone ?? "");
    const ahead = (zone?.startsWith("-") ? -1 : 1) * (zoneHours * 60 + zoneMinutes);
    this.setUTCFullYear(year, month - 1, date);
    this.setUTCHours(hour, minute - ahead, second, millisecond);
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
  const [, day = "2000-01-01", time = "", zone = ""] = PARTS.exec(written) ?? [];
  const [, month = 0, date] = numbersIn(day);
  const [hour = 0, minute = 0, second = 0] = numbersIn(time);
  const [zoneHours = 0, zoneMinutes = 0] = numbersIn(zone);
  const isDay = month >= 1 && month <= 12 && new TomlDate(day).getUTCDate() === date;
  // The 60th second is a leap second.
  return isDay && hour < 24 && minute < 60 && second <= 60 && zoneHours < 24 && zoneMinutes < 60;
}

export const dateTime: Parser<TomlDate> = regex(new RegExp(`${DAY}(?:[Tt ]${TIME}(?:${ZONE})?)?|${TIME}`))
  .label("date or time")
  .validate((written) => !exists(written) && { code: "toml/invalid-date", message: "there is no such date or time" })
  .map((written) => new TomlDate(written));
