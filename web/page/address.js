// Links: the commands after the # of the address, or those that the one file has stored.
import {hideWarning, isFramed} from "./elements.js";
import {callWithText} from "./program.js";

/** @param {string} commands */
export function encode(commands) {
    // A reader can make out the commands, and a mail program still finds where the link ends.
    return encodeURIComponent(commands)
        .replace(/%3B|%2C|%2F/g, decodeURIComponent)
        .replace(/[!'()*]/g, (sign) => "%" + sign.charCodeAt(0).toString(16).toUpperCase());
}

/**
 * A percent sign that encodes nothing stands for itself.
 * @param {string} link
 */
function decode(link) {
    return link.replace(/(%[0-9a-f]{2})+/gi, (run) => {
        const bytes = run.slice(1).split("%").map((digits) => parseInt(digits, 16));
        return new TextDecoder().decode(Uint8Array.from(bytes)).replace(/\0/g, "\ufffd");
    });
}

/** @param {string} commands */
export function addressOf(commands) {
    return location.href.split("#")[0] + (commands && "#" + encode(commands));
}

export function commandsOfAddress() {
    const stored = document.querySelector("meta[name=squarepack-view]");
    return decode(location.hash.slice(1) || stored?.getAttribute("content") || "");
}

export function followAddress() {
    hideWarning();
    callWithText(commandsOfAddress(), (running, link) => running._browser_follow(link));
}

/**
 * A frame's address stays its author's. WebKit also has one quota of changes for a whole page.
 * @param {string} commands
 */
export function setAddress(commands) {
    if (isFramed) {
        return;
    }
    try {
        history.replaceState(null, "", addressOf(commands));
    } catch (error) {
        console.warn("The address cannot follow the view:", error);
    }
}
