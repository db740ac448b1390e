// Writes the site as one file: node write_one_file.js SITE FILE
import {readFile, writeFile} from "node:fs/promises";
import {argv} from "node:process";
import {assemble, partsOfSite} from "./page/one_file.js";

const [site, file] = argv.slice(2);
partsOfSite((name) => readFile(`${site}/${name}`))
    .then((parts) => writeFile(file, assemble(parts, "")));
