// Manners in a frame of somebody else's page: it takes no scrolling and no time until it is wanted.
import {followAddress} from "./address.js";
import {canvas, element, isFramed} from "./elements.js";
import {wantGraphics} from "./graphics.js";

let isInSight = !isFramed;
let onSight = () => {};

/** @returns {Promise<void>} */
export function untilInSight() {
    return new Promise((resolve) => {
        onSight = resolve;
        if (isInSight) {
            resolve();
        }
    });
}

/**
 * The shield lies over the canvas, so the wheel and a swipe go to the page around it.
 * @param {boolean} up
 */
function setShield(up) {
    document.documentElement.classList.toggle("shielded", up);
    if (!up) {
        element("guest-reset").hidden = false;
    }
}

/** @param {IntersectionObserverEntry[]} entries */
function noteSight(entries) {
    isInSight = entries[entries.length - 1].isIntersecting;
    wantGraphics(isInSight);
    if (isInSight) {
        onSight();
    } else {
        setShield(true);
    }
}

function watchShield() {
    setShield(true);
    element("shield").addEventListener("click", () => {
        setShield(false);
        canvas.focus({preventScroll: true});
    });
    element("stage").addEventListener("focusin", () => setShield(false));
    addEventListener("blur", () => setShield(true));
    document.documentElement.addEventListener("pointerleave", (event) => {
        if (event.pointerType === "mouse" && !event.buttons) {
            setShield(true);
        }
    });
    // A frame may fill a phone's screen, and then there is nowhere else to tap.
    element("guest-leave").addEventListener("click", () => setShield(true));
}

export function behaveAsGuest() {
    element("guest").hidden = false;
    element("guest-reset").addEventListener("click", () => {
        followAddress();
        setShield(true);
    });
    watchShield();
    new IntersectionObserver(noteSight).observe(document.documentElement);
}
