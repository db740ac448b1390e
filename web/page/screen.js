// The canvas's size and scale, and full screen.
import {canvas, warn} from "./elements.js";
import {call, draw} from "./program.js";

function tellFullscreen() {
    call((running) => running._browser_fullscreen_changed(Boolean(document.fullscreenElement)));
}

/** @param {boolean} on */
export async function setFullscreen(on) {
    try {
        await (on ? document.documentElement.requestFullscreen() : document.exitFullscreen());
    } catch (error) {
        warn("This browser, or the page around this one, does not allow full screen.");
        queueMicrotask(tellFullscreen);
    }
}

/** Drawing at once keeps a resized canvas from being blank for a frame. */
function tellSize() {
    call((running) => running._browser_resized());
    draw();
}

/** A window that moves to another screen changes its scale, but not its size. */
function watchScale() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
        tellSize();
        watchScale();
    }, {once: true});
}

export function watchScreen() {
    document.addEventListener("fullscreenchange", tellFullscreen);
    new ResizeObserver(tellSize).observe(canvas);
    watchScale();
    tellSize();
}
