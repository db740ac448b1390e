// Hands files and text to the user, and says no more of it than is known.
/* global showSaveFilePicker */
import {encode} from "./address.js";
import {isFramed, messageOf, warn} from "./elements.js";
import {loadParts} from "./loading.js";
import {assemble} from "./one_file.js";
import {call, callWithText, notify} from "./program.js";

/** A download may wait for the user's answer before it reads its bytes. */
const DOWNLOAD_MILLISECONDS = 60000;

/** Nobody cancels a dialog this soon. A browser that cannot show one says so in the same way. */
const CANCEL_MILLISECONDS_LEAST = 700;

/**
 * It is set only while the program is told its name.
 * @type {Awaited<ReturnType<typeof showSaveFilePicker>> | null}
 */
let chosenFile = null;

/** @param {string} suggestedName */
async function pickFile(suggestedName) {
    const ending = suggestedName.slice(suggestedName.lastIndexOf("."));
    const description = `${ending.slice(1).toUpperCase()} file`;
    const types = [{description, accept: {"application/x-squarepack-export": [ending]}}];
    const askedAt = performance.now();
    try {
        chosenFile = await showSaveFilePicker({suggestedName, types});
    } catch (error) {
        const isAbort = error instanceof DOMException && error.name === "AbortError";
        // Unless the user has cancelled, the program's own dialog takes over.
        if (!isAbort || performance.now() - askedAt < CANCEL_MILLISECONDS_LEAST) {
            call((running) => running._browser_answer_name(0));
        }
        return;
    }
    callWithText(chosenFile.name, (running, name) => running._browser_answer_name(name));
    chosenFile = null;
}

/** @param {string} suggested */
export function askForName(suggested) {
    if (!("showSaveFilePicker" in window)) {
        return false;
    }
    // The program must have returned before it is given an answer.
    queueMicrotask(() => pickFile(suggested));
    return true;
}

/**
 * A page is not told whether a download arrives.
 * @param {string} name
 * @param {Blob} contents
 */
function startDownload(name, contents) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(contents);
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLISECONDS);
    const doubt = isFramed ? ". The page around this one may block that." : "";
    notify(`Asked the browser to save ${name}${doubt}`);
}

/**
 * @param {string} name
 * @param {() => BlobPart | Promise<BlobPart>} make
 */
async function save(name, make) {
    const file = chosenFile;
    try {
        const contents = new Blob([await make()], {type: "application/octet-stream"});
        if (!file) {
            startDownload(name, contents);
            return;
        }
        const stream = await file.createWritable();
        await stream.write(contents);
        await stream.close();
        notify(`Saved ${file.name}`);
    } catch (error) {
        warn(`${name} was not saved: ${messageOf(error)}`);
    }
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes in the program's memory, which it frees when this returns
 */
export function download(name, bytes) {
    save(name, () => bytes.slice());
}

/**
 * @param {string} name
 * @param {string} commands
 */
export function savePage(name, commands) {
    save(name, async () => assemble(await loadParts(), encode(commands)));
}

/**
 * @param {string} text
 * @param {string} copied is said once the clipboard has taken the text
 */
export async function copy(text, copied) {
    try {
        await navigator.clipboard.writeText(text);
    } catch (error) {
        warn(`The clipboard cannot be used here. Copy this by hand: ${text}`);
        return;
    }
    notify(copied);
}
