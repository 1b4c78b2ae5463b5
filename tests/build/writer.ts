// Run as a process of its own: writes one of two outputs into a folder, over and over.
import { publish } from "../../generator/build/output/publish.js";
import { newer, older } from "./outputs.js";

const [out, which] = process.argv.slice(2);
const turns = which === "older" ? [newer, older] : [older, newer];
for (let round = 0; round < 80; round++) await publish(out, turns[round % 2]);
