// Calls the C program, and gives it time.
import {element, messageOf, progress} from "./elements.js";

/** A frame that is due within this many seconds is drawn at the screen's next refresh. */
const SOON = 0.02;

/** @type {Program | null} It is null before it has started, and after it has failed. */
export let program = null;

const slices = new MessageChannel();
let sliceIsAsked = false;
let frameIsAsked = false;
let timer = 0;
let isAwake = true;
let lastComplaint = "";

slices.port1.onmessage = () => {
    sliceIsAsked = false;
    work();
};

/** @param {Program} started */
export function adopt(started) {
    program = started;
    element("cover").hidden = true;
    element("stage").inert = false;
}

/** @param {string} message */
export function fail(message) {
    program = null;
    progress.hidden = true;
    element("stage").inert = true;
    element("cover").hidden = false;
    element("failure").textContent = message;
}

/** @param {string} line of the program's standard error */
export function complain(line) {
    lastComplaint = line;
    console.warn(line);
}

/**
 * While it is not awake, the program neither packs nor draws.
 * @param {boolean} awake
 */
export function setAwake(awake) {
    isAwake = awake;
    schedule();
}

/** Asks for the next slice of packing and the next frame. With neither, the page sleeps. */
function schedule() {
    clearTimeout(timer);
    if (!program || !isAwake) {
        return;
    }
    // Unlike a timer, a message has no least delay, and still comes in a hidden tab.
    if (program._browser_has_work() && !sliceIsAsked) {
        sliceIsAsked = true;
        slices.port2.postMessage(null);
    }
    const delay = program._browser_frame_delay();
    if (delay <= SOON && !frameIsAsked) {
        frameIsAsked = true;
        requestAnimationFrame(() => {
            frameIsAsked = false;
            draw();
        });
    } else if (delay > SOON && delay < Infinity) {
        timer = setTimeout(schedule, 1000 * (delay - SOON / 2));
    }
}

/**
 * Every call that can change the program's state goes through here.
 * @param {(running: Program) => void} action
 */
export function call(action) {
    try {
        if (program) {
            action(program);
        }
    } catch (error) {
        const cause = lastComplaint || messageOf(error);
        fail(`squarepack has stopped (${cause}). Reload the page to go on.`);
        throw error;
    }
    lastComplaint = "";
    schedule();
}

export function work() {
    if (isAwake) {
        call((running) => running._browser_work(false));
    }
}

export function draw() {
    if (isAwake) {
        call((running) => running._browser_work(true));
    }
}

/**
 * Makes a C string in the program's memory, which the caller frees.
 * @param {Program} running
 * @param {string} text
 * @returns {Pointer}
 */
export function copyText(running, text) {
    const size = running.lengthBytesUTF8(text) + 1;
    const pointer = running._malloc(size);
    if (!pointer) {
        throw new RangeError("out of memory");
    }
    running.stringToUTF8(text, pointer, size);
    return pointer;
}

/**
 * @param {string} text
 * @param {(running: Program, text: Pointer) => void} action
 */
export function callWithText(text, action) {
    call((running) => {
        const pointer = copyText(running, text);
        action(running, pointer);
        running._free(pointer);
    });
    work();
}

/**
 * Shows a notice among the program's own, once the call that is under way has returned.
 * @param {string} text
 */
export function notify(text) {
    queueMicrotask(() => callWithText(text, (running, words) => running._browser_notify(words)));
}
