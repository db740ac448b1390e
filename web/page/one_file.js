// Makes one HTML file of the site's parts. It runs both in the page and in Node.js.
/* global globalThis */

/**
 * @typedef {object} Parts
 * @property {string} page index.html
 * @property {string} style page.css
 * @property {string} script page.js
 * @property {string} runtime squarepack.js
 * @property {string} icon squarepack.svg
 * @property {string} licences licences.txt
 * @property {string} program squarepack.wasm, compressed with gzip and written in base64
 */

/** Older versions of TypeScript do not know these two. */
const {CompressionStream, DecompressionStream} = /** @type {any} */ (globalThis);

/** A function takes only so many arguments. */
const CHUNK_BYTES = 8192;

/** @param {Uint8Array} bytes */
async function pack(bytes) {
    const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream("gzip"));
    const packed = new Uint8Array(await new Response(stream).arrayBuffer());
    let characters = "";
    for (let start = 0; start < packed.length; start += CHUNK_BYTES) {
        characters += String.fromCharCode(...packed.subarray(start, start + CHUNK_BYTES));
    }
    return btoa(characters);
}

/** @param {string} base64 */
export function unpack(base64) {
    const characters = atob(base64);
    const packed = new Uint8Array(characters.length);
    for (let i = 0; i < packed.length; i++) {
        packed[i] = characters.charCodeAt(i);
    }
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Response(stream).arrayBuffer();
}

/**
 * @param {(name: string) => Promise<Uint8Array>} read gives a file of the site
 * @returns {Promise<Parts>}
 */
export async function partsOfSite(read) {
    const text = async (/** @type {string} */ name) => new TextDecoder().decode(await read(name));
    return {
        page: await text("index.html"),
        style: await text("page.css"),
        script: await text("page.js"),
        runtime: await text("squarepack.js"),
        icon: await text("squarepack.svg"),
        licences: await text("licences.txt"),
        program: await pack(await read("squarepack.wasm")),
    };
}

/**
 * Takes apart what `assemble` has made.
 * @param {Document} file
 * @returns {Parts}
 */
export function partsOfFile(file) {
    const text = (/** @type {string} */ id) => file.getElementById(id)?.textContent ?? "";
    return {
        ...JSON.parse(text("stored-sources")),
        script: text("stored-script"),
        runtime: text("stored-runtime"),
        licences: text("licences"),
        program: text("stored-program"),
    };
}

/** @param {string} text */
function escapeHtml(text) {
    return text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/**
 * The escape means the same in a string of JavaScript or of JSON, and does not end the element.
 * @param {string} id
 * @param {string} type
 * @param {string} text
 */
function scriptElement(id, type, text) {
    const safe = text.replace(/<(?=\/?script|!--)/gi, "\\u003c");
    return `<script id="${id}" type="${type}">${safe}</script>`;
}

/**
 * @param {Parts} parts
 * @param {string} link the percent-encoded commands that the file is to open on
 */
export function assemble(parts, link) {
    const {page, style, icon} = parts;
    const scripts = [
        scriptElement("stored-sources", "application/json", JSON.stringify({page, style, icon})),
        scriptElement("stored-program", "text/plain", parts.program),
        scriptElement("stored-runtime", "text/javascript", parts.runtime),
        scriptElement("stored-script", "text/javascript", parts.script),
    ];
    /** @type {[RegExp, string][]} */
    const changes = [
        [/<meta property="og:image".*\n/, ""],
        [/<link rel="license".*/, `<meta name="squarepack-view" content="${escapeHtml(link)}">`],
        [/<link rel="stylesheet".*/, `<style>\n${style}</style>`],
        [/"squarepack\.svg"/, `"data:image/svg+xml,${encodeURIComponent(icon)}"`],
        [/<\/pre>/, `${escapeHtml(parts.licences)}</pre>`],
        [/<script src="page\.js".*/, scripts.join("\n")],
    ];
    // Each line of the page is changed once at most, so nothing that is put in is changed again.
    return page.split(/^/m).map((line) => {
        const change = changes.find(([pattern]) => pattern.test(line));
        return change ? line.replace(change[0], () => change[1]) : line;
    }).join("");
}
