// The mouse, the wheel and fingers. SDL takes all but the wheel from the canvas by itself.
import {canvas, element} from "./elements.js";
import {call, work} from "./program.js";

/** How far one click of a wheel scrolls: in pixels, lines and pages, which is deltaMode's order. */
const CLICK_DELTAS = [100, 3, 1];

/** A pinch on a touchpad comes as Ctrl and the wheel, with this delta for a factor of e. */
const PINCH_DELTA = -100;

/** @param {WheelEvent} event */
function roll(event) {
    if (event.target !== canvas) {
        return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.ctrlKey && event.deltaMode === WheelEvent.DOM_DELTA_PIXEL) {
        call((running) => running._browser_pinch(Math.exp(event.deltaY / PINCH_DELTA)));
    } else {
        // With Shift, a browser turns the wheel sideways.
        const delta = event.deltaY || (event.shiftKey ? event.deltaX : 0);
        call((running) => running._browser_roll(-delta / CLICK_DELTAS[event.deltaMode]));
    }
    work();
}

/** SDL keeps a click from moving the focus. Among the controls, the program says where it goes. */
function takeKeyboard() {
    if (!document.hasFocus() || !element("controls").contains(document.activeElement)) {
        canvas.focus({preventScroll: true});
    }
}

export function watchPointer() {
    // These come after SDL's own listeners, as those of the keys do.
    const kinds = "mousedown mousemove mouseup touchstart touchmove touchend touchcancel";
    for (const kind of kinds.split(" ")) {
        addEventListener(kind, work, {passive: true});
    }
    addEventListener("wheel", roll, {capture: true, passive: false});
    canvas.addEventListener("mouseleave", work);
    canvas.addEventListener("pointerdown", takeKeyboard);
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
}
