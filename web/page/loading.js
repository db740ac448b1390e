// Finds the site's parts: on the server, or within the one file.
import {element, progress} from "./elements.js";
import {partsOfFile, partsOfSite, unpack} from "./one_file.js";

export const isOneFile = Boolean(element("stored-program"));

/** @param {string} name */
async function ask(name) {
    const response = await fetch(name);
    if (!response.ok) {
        throw new Error(`the server answered ${response.status}`);
    }
    return response;
}

/** The bar counts the bytes after any decompression, since only their number is known. */
async function fetchProgram() {
    const response = await ask("squarepack.wasm");
    const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
    const chunks = [];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        chunks.push(chunk.value);
        progress.value += chunk.value.length;
    }
    return new Blob(chunks).arrayBuffer();
}

/** This defines createSquarepack. */
function fetchRuntime() {
    return new Promise((resolve, reject) => {
        const script = document.createElement("script");
        script.src = "squarepack.js";
        script.onload = resolve;
        script.onerror = () => reject(new Error("squarepack.js did not arrive"));
        document.head.append(script);
    });
}

/** Returns the WebAssembly, once createSquarepack is there to take it. */
export async function loadProgram() {
    if (isOneFile) {
        return unpack(String(element("stored-program").textContent));
    }
    const [bytes] = await Promise.all([fetchProgram(), fetchRuntime()]);
    return bytes;
}

export async function loadLicences() {
    return (await ask("licences.txt")).text();
}

export async function loadParts() {
    if (isOneFile) {
        return partsOfFile(document);
    }
    return partsOfSite(async (name) => new Uint8Array(await (await ask(name)).arrayBuffer()));
}
