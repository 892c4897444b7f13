// Runs the cases' WebAssembly module, and gives it the two functions that it imports.
import { readFileSync, writeSync } from "node:fs";

const host = {
    write: (file, at, len) => writeSync(file, new Uint8Array(instance.exports.memory.buffer, at, len)),
    _exit: (status) => process.exit(status),
};
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host });
instance.exports[process.argv[3]]();
