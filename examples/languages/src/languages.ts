import { c } from "./c.js";
import { graphql } from "./graphql.js";
import { lua } from "./lua.js";
import { ocaml } from "./ocaml.js";
import { python } from "./python.js";
import { settings } from "./settings.js";
import { sql } from "./sql.js";
import { template } from "./template.js";

export const languages = { c, graphql, lua, ocaml, python, settings, sql, template } as const;

export type Language = keyof typeof languages;
