#!/usr/bin/env node
// Parsing the commands' bundle takes longer than many a command, so the build keeps V8's compiled form of it.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";

const filename = join(__dirname, "commands.js");
// Another Node finds no such file, and parses as usual.
const compiled = join(__dirname, `commands-${process.version}-${process.platform}-${process.arch}.v8`);
const cachedData = existsSync(compiled) ? readFileSync(compiled) : undefined;
const parameters = ["require", "__filename", "__dirname"];
const run = compileFunction(readFileSync(filename, "utf8"), parameters, { filename, cachedData });
run.call(undefined, createRequire(filename), filename, __dirname);
