// Shares the keyboard between the browser and SDL, which listens to the whole window.
import {about} from "./about.js";
import {canvas} from "./elements.js";
import {callWithText, program, work} from "./program.js";

/** In a field, the browser edits the text, and only these keys are the program's. */
const KEYS_OF_DIALOG = ["Enter", "Escape", "ArrowUp", "ArrowDown"];

/**
 * @param {Program} running
 * @param {KeyboardEvent} event
 */
function isBrowsersShortcut(running, event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.length !== 1) {
        return /^F([2-9]|10|12)$/.test(event.key);
    }
    const letter = event.key.toLowerCase();
    if (running._browser_has_prompt()) {
        return !"aceu".includes(letter);
    }
    const copiesText = letter === "c" && String(getSelection()) !== "";
    return copiesText || !running._browser_has_shortcut(letter.charCodeAt(0));
}

/**
 * @param {Program} running
 * @param {KeyboardEvent} event
 */
function isForBrowser(running, event) {
    const isOnButton = event.target instanceof HTMLButtonElement && !running._browser_has_prompt();
    // SDL must hear of each key that goes up, but a space does not press a button until then.
    if (event.type === "keyup") {
        return event.key === " " && (isOnButton || about.open);
    }
    if (about.open || (isOnButton && [" ", "Enter"].includes(event.key))) {
        return true;
    }
    if (event.target instanceof HTMLInputElement) {
        // Safari ends a composition before it tells of the Enter that did so, by this code.
        const composes = event.isComposing || event.keyCode === 229;
        return composes || !KEYS_OF_DIALOG.includes(event.key);
    }
    if (event.key === "Tab") {
        return !running._browser_has_prompt();
    }
    return isBrowsersShortcut(running, event);
}

/** @param {KeyboardEvent} event */
function shareKey(event) {
    if (event.type === "keyup" && event.key === "Tab" && !program?._browser_has_prompt()) {
        canvas.classList.toggle("tabbed", event.target === canvas);
    }
    if (!program || isForBrowser(program, event)) {
        event.stopImmediatePropagation();
    } else if (event.metaKey && event.key.length === 1) {
        // SDL does this only for Ctrl.
        event.preventDefault();
    }
}

/** @param {ClipboardEvent} event */
function paste(event) {
    if (event.clipboardData && !(event.target instanceof HTMLInputElement)) {
        const text = event.clipboardData.getData("text");
        callWithText(text, (running, pointer) => running._browser_paste(pointer));
    }
}

export function watchKeys() {
    addEventListener("keydown", shareKey, true);
    addEventListener("keypress", shareKey, true);
    addEventListener("keyup", shareKey, true);
    // These come after SDL's own listeners. Acting at once, and not in the next frame, keeps the
    // user's leave to open a file chooser or to use the clipboard.
    addEventListener("keydown", work);
    addEventListener("keypress", work);
    document.addEventListener("paste", paste);
    for (const kind of ["blur", "pointerdown"]) {
        canvas.addEventListener(kind, () => canvas.classList.remove("tabbed"));
    }
}
