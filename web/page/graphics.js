// Keeps the WebGL context. A browser has only a few for all pages, and may take one away.
import {canvas} from "./elements.js";
import {call, fail, setAwake} from "./program.js";

/** In milliseconds. The wait doubles, so that frames do not keep taking each other's context. */
const WAIT_LEAST = 50;
const WAIT_MOST = 30000;

/** @type {WebGL2RenderingContext | null} */
let context = null;
/** @type {WEBGL_lose_context | null} A context that is lost gives out no extension. */
let switcher = null;
let isWanted = true;
let wait = WAIT_LEAST;
let timer = 0;

export function hasWebGl() {
    const trial = document.createElement("canvas").getContext("webgl2");
    trial?.getExtension("WEBGL_lose_context")?.loseContext();
    return Boolean(trial);
}

function askForContext() {
    clearTimeout(timer);
    timer = setTimeout(() => {
        if (isWanted && context?.isContextLost()) {
            switcher?.restoreContext();
            wait = Math.min(2 * wait, WAIT_MOST);
            askForContext();
        }
    }, wait);
}

/**
 * Without graphics the program stands still, and its context is free for other frames.
 * @param {boolean} wanted
 */
export function wantGraphics(wanted) {
    isWanted = wanted;
    wait = WAIT_LEAST;
    if (!context) {
        return;
    }
    setAwake(wanted && !context.isContextLost());
    if (wanted) {
        askForContext();
    } else if (!context.isContextLost()) {
        switcher?.loseContext();
    }
}

/** @param {Event} event */
function lose(event) {
    // Only this lets the context come back.
    event.preventDefault();
    setAwake(false);
    askForContext();
}

function restore() {
    if (!isWanted) {
        switcher?.loseContext();
        return;
    }
    call((running) => {
        if (!running._browser_restore_graphics() && !context?.isContextLost()) {
            fail("WebGL no longer works here. Reload the page to go on.");
        }
    });
    setAwake(true);
}

/** The program must have made its context. */
export function watchGraphics() {
    context = canvas.getContext("webgl2");
    switcher = context && context.getExtension("WEBGL_lose_context");
    canvas.addEventListener("webglcontextlost", lose);
    canvas.addEventListener("webglcontextrestored", restore);
}
