// The page around the C program starts here. scripts/web joins these files into page.js.
/* global createSquarepack */
import {watchAbout} from "./about.js";
import {commandsOfAddress, followAddress} from "./address.js";
import {canvas, element, hideWarning, isFramed, messageOf} from "./elements.js";
import {hasWebGl, watchGraphics} from "./graphics.js";
import {behaveAsGuest, untilInSight} from "./guest.js";
import {host} from "./host.js";
import {watchKeys} from "./keys.js";
import {isOneFile, loadProgram} from "./loading.js";
import {watchControls} from "./mirror.js";
import {watchFiles} from "./opening.js";
import {watchPointer} from "./pointer.js";
import {adopt, complain, copyText, fail} from "./program.js";
import {watchScreen} from "./screen.js";

/** Returns what this browser or address lacks, or "". */
function obstacle() {
    if (location.protocol === "file:" && !isOneFile) {
        return "This page must come from a web server. Open squarepack.html instead, " +
            "or in this page's folder run: python3 -m http.server";
    }
    if (typeof WebAssembly !== "object") {
        return "squarepack needs WebAssembly, which this browser lacks or has turned off.";
    }
    if (isOneFile && !("DecompressionStream" in window)) {
        return "This browser is too old to unpack squarepack. Try a newer one.";
    }
    if (!hasWebGl()) {
        return "squarepack needs WebGL 2, which this browser lacks or has turned off. " +
            "Try a newer browser, or turn on graphics acceleration in its settings.";
    }
    return "";
}

async function start() {
    await untilInSight();
    const lacking = obstacle();
    if (lacking) {
        fail(lacking);
        return;
    }
    const wasmBinary = await loadProgram();
    const loaded = await createSquarepack({canvas, host, wasmBinary, printErr: complain});
    // The reader may have scrolled on in the meantime.
    await untilInSight();
    const link = copyText(loaded, commandsOfAddress());
    if (!loaded._browser_start(link)) {
        throw new Error(String(element("warning-text").textContent));
    }
    loaded._free(link);
    adopt(loaded);
    addEventListener("hashchange", followAddress);
    watchGraphics();
    watchKeys();
    watchPointer();
    watchControls();
    watchFiles();
    watchScreen();
}

element("warning-close").addEventListener("click", hideWarning);
watchAbout();
if (isFramed) {
    behaveAsGuest();
}
start().catch((error) => {
    hideWarning();
    fail(`squarepack could not be loaded: ${messageOf(error)}`);
});
