// Files that the user chooses or drops on the page.
import {element, hideWarning, messageOf, warn} from "./elements.js";
import {callWithText} from "./program.js";

const FILE_BYTES_MOST = 32e6;

const chooser = /** @type {HTMLInputElement} */ (element("chooser"));

/** @param {FileList | null} files */
async function openFirst(files) {
    if (!files || !files.length) {
        return;
    }
    const file = files[0];
    hideWarning();
    try {
        if (file.size > FILE_BYTES_MOST) {
            throw new Error(`a browser opens at most ${FILE_BYTES_MOST / 1e6} MB`);
        }
        // To the program, a lone dash means standard input.
        const name = file.name.replace(/^-$/, "_");
        const bytes = new Uint8Array(await file.arrayBuffer());
        callWithText(name, (running, pointer) => {
            running.FS.writeFile(name, bytes);
            running._browser_open(pointer);
        });
    } catch (error) {
        warn(`Cannot open ${file.name}: ${messageOf(error)}`);
    }
}

export function chooseFile() {
    chooser.click();
}

export function watchFiles() {
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
        event.preventDefault();
        openFirst(event.dataTransfer && event.dataTransfer.files);
    });
    chooser.addEventListener("change", () => {
        openFirst(chooser.files);
        // Or choosing the same file again would be no change.
        chooser.value = "";
    });
}
