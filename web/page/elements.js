// The parts of index.html that several files use.

/** @param {string} id */
export function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
export const progress = /** @type {HTMLProgressElement} */ (element("progress"));
export const isFramed = window.self !== window.top;

/**
 * Shows a message until the user closes it.
 * @param {string} message
 */
export function warn(message) {
    element("warning").hidden = false;
    element("warning-text").textContent = message;
}

export function hideWarning() {
    element("warning").hidden = true;
}

/** @param {unknown} error */
export function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}

/**
 * Setting an attribute to the value that it has can make a screen reader speak again.
 * @param {Element} target
 * @param {string} name
 * @param {string | number | boolean} value
 */
export function keepAttribute(target, name, value) {
    if (target.getAttribute(name) !== String(value)) {
        target.setAttribute(name, String(value));
    }
}

/**
 * The same holds of text.
 * @param {Element} target
 * @param {string} text
 */
export function keepText(target, text) {
    if (target.textContent !== text) {
        target.textContent = text;
    }
}
