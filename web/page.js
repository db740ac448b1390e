// The page around the C program: it loads it, gives it time, and does what only a page can.
// SDL takes the keys, the mouse and the fingers from the canvas by itself.
/* global createSquarepack */
"use strict";

const FILE_BYTES_MOST = 32e6;

/** A frame that is due within this many seconds is drawn at the screen's next refresh. */
const SOON = 0.02;

/** @param {string} id */
function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
const chooser = /** @type {HTMLInputElement} */ (element("chooser"));
const progress = /** @type {HTMLProgressElement} */ (element("progress"));
const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** @type {Program | null} It is null before it has started, and after it has failed. */
let program = null;
let lastComplaint = "";

/** @param {string} message */
function fail(message) {
    program = null;
    progress.hidden = true;
    element("cover").hidden = false;
    element("failure").textContent = message;
}

/** @param {string} commands */
function addressOf(commands) {
    // A reader can make out the commands, and a mail program still finds where the link ends.
    const encoded = encodeURIComponent(commands)
        .replace(/%3B|%2C|%2F/g, decodeURIComponent)
        .replace(/[!'()*]/g, (sign) => "%" + sign.charCodeAt(0).toString(16).toUpperCase());
    return location.href.split("#")[0] + (encoded && "#" + encoded);
}

/** A percent sign that encodes nothing stands for itself. */
function commandsOfAddress() {
    return location.hash.slice(1).replace(/(%[0-9a-f]{2})+/gi, (run) => {
        const bytes = run.slice(1).split("%").map((digits) => parseInt(digits, 16));
        return new TextDecoder().decode(Uint8Array.from(bytes)).replace(/\0/g, "\ufffd");
    });
}

/** The functions of src/front/browser/host.h. */
const host = {
    width: () => Math.round(canvas.getBoundingClientRect().width * devicePixelRatio),
    height: () => Math.round(canvas.getBoundingClientRect().height * devicePixelRatio),
    scale: () => devicePixelRatio,
    eventTime: () => (window.event ? window.event.timeStamp : performance.now()),
    wantsLessMotion: () => lessMotion.matches,
    chooseFile: () => chooser.click(),

    memory() {
        const guess = matchMedia("(pointer: coarse)").matches ? 2 : 8;
        return (navigator.deviceMemory || guess) * 2 ** 30;
    },

    /** @param {boolean} on */
    async setFullscreen(on) {
        try {
            await (on ? document.documentElement.requestFullscreen() : document.exitFullscreen());
        } catch (error) {
            host.warn("This browser, or the page around this one, does not allow full screen.");
            tellFullscreen();
        }
    },

    /**
     * @param {string} name
     * @param {Uint8Array} bytes
     */
    download(name, bytes) {
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([bytes], {type: "application/octet-stream"}));
        link.download = name;
        link.click();
        setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    },

    /** @param {string} commands */
    setAddress(commands) {
        history.replaceState(null, "", addressOf(commands));
    },

    /** @param {string} commands */
    copyLink(commands) {
        host.copy(addressOf(commands), "Copied a link to this view");
    },

    /**
     * @param {string} text
     * @param {string} copied
     */
    async copy(text, copied) {
        try {
            await navigator.clipboard.writeText(text);
        } catch (error) {
            host.warn(`The clipboard cannot be used here. Copy this by hand: ${text}`);
            return;
        }
        callWithText(copied, (running, words) => running._browser_notify(words));
    },

    /** @param {string} message */
    warn(message) {
        element("warning").hidden = false;
        element("warning-text").textContent = message;
    },

    /** @param {string} words */
    announce(words) {
        element("announcement").textContent = words;
    },

    /** @param {boolean} busy */
    setBusy(busy) {
        if (canvas.getAttribute("aria-busy") !== String(busy)) {
            canvas.setAttribute("aria-busy", String(busy));
        }
    },
};

const slices = new MessageChannel();
let sliceIsAsked = false;
let frameIsAsked = false;
let timer = 0;

/** Asks for the next slice of packing and the next frame. With neither, the page sleeps. */
function schedule() {
    if (!program) {
        return;
    }
    // Unlike a timer, a message has no least delay, and still comes in a hidden tab.
    if (program._browser_has_work() && !sliceIsAsked) {
        sliceIsAsked = true;
        slices.port2.postMessage(null);
    }
    const delay = program._browser_frame_delay();
    clearTimeout(timer);
    if (delay <= SOON && !frameIsAsked) {
        frameIsAsked = true;
        requestAnimationFrame(() => {
            frameIsAsked = false;
            call((running) => running._browser_work(true));
        });
    } else if (delay > SOON && delay < Infinity) {
        timer = setTimeout(schedule, 1000 * (delay - SOON / 2));
    }
}

/**
 * Every call that can change the program's state goes through here.
 * @param {(running: Program) => void} action
 */
function call(action) {
    try {
        if (program) {
            action(program);
        }
    } catch (error) {
        fail(`squarepack has stopped (${lastComplaint || error}). Reload the page to go on.`);
        throw error;
    }
    lastComplaint = "";
    schedule();
}

function work() {
    call((running) => running._browser_work(false));
}

/**
 * Makes a C string in the program's memory, which the caller frees.
 * @param {Program} running
 * @param {string} text
 * @returns {Pointer}
 */
function copyText(running, text) {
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
function callWithText(text, action) {
    call((running) => {
        const pointer = copyText(running, text);
        action(running, pointer);
        running._free(pointer);
    });
    work();
}

function tellFullscreen() {
    call((running) => running._browser_fullscreen_changed(Boolean(document.fullscreenElement)));
}

/** Drawing at once keeps a resized canvas from being blank for a frame. */
function tellSize() {
    call((running) => {
        running._browser_resized();
        running._browser_work(true);
    });
}

/** A window that moves to another screen changes its scale, but not its size. */
function watchScale() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
        tellSize();
        watchScale();
    }, {once: true});
}

/** @param {FileList | null} files */
async function openFirst(files) {
    if (!files || !files.length) {
        return;
    }
    const file = files[0];
    element("warning").hidden = true;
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
        host.warn(`Cannot open ${file.name}: ${/** @type {Error} */ (error).message}`);
    }
}

/**
 * SDL would take these from the browser too: its shortcuts, its tools, and the way out of a frame.
 * @param {Program} running
 * @param {KeyboardEvent} event
 */
function isForBrowser(running, event) {
    if (event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(event.key)) {
        return true;
    }
    if (event.key === "Tab") {
        return !running._browser_is_typing();
    }
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.length !== 1) {
        return /^F([2-46-9]|10|12)$/.test(event.key);
    }
    const letter = event.key.toLowerCase();
    if (running._browser_is_typing()) {
        return !"aceu".includes(letter);
    }
    const copiesText = letter === "c" && String(getSelection()) !== "";
    return copiesText || !running._browser_has_shortcut(letter.charCodeAt(0));
}

/** @param {KeyboardEvent} event */
function shareKey(event) {
    if (!program || isForBrowser(program, event)) {
        event.stopImmediatePropagation();
    } else if (event.metaKey && event.key.length === 1) {
        // SDL does this only for Ctrl.
        event.preventDefault();
    }
}

function listen() {
    slices.port1.onmessage = () => {
        sliceIsAsked = false;
        work();
    };
    for (const kind of ["keydown", "keypress", "keyup"]) {
        addEventListener(kind, (event) => shareKey(/** @type {KeyboardEvent} */ (event)), true);
    }
    // These come after SDL's own listeners. Acting at once, and not in the next frame, keeps the
    // user's leave to open a file chooser or to use the clipboard.
    const inputs = "keydown keypress mousedown mousemove mouseup wheel " +
        "touchstart touchmove touchend touchcancel";
    for (const kind of inputs.split(" ")) {
        addEventListener(kind, work, {passive: true});
    }
    canvas.addEventListener("mouseleave", work);
    // SDL keeps a click from moving the focus, which a frame needs for its keys.
    canvas.addEventListener("pointerdown", () => window.focus());
    canvas.addEventListener("contextmenu", (event) => event.preventDefault());
    canvas.addEventListener("webglcontextlost", () => {
        fail("The browser has taken away WebGL. Reload the page to return to this view.");
    });
    addEventListener("hashchange", () => {
        element("warning").hidden = true;
        callWithText(commandsOfAddress(), (running, link) => running._browser_follow(link));
    });
    document.addEventListener("paste", (event) => {
        const text = event.clipboardData ? event.clipboardData.getData("text") : "";
        callWithText(text, (running, pointer) => running._browser_paste(pointer));
    });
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
    element("warning-close").addEventListener("click", () => {
        element("warning").hidden = true;
    });
    document.addEventListener("fullscreenchange", tellFullscreen);
    new ResizeObserver(tellSize).observe(canvas);
    watchScale();
}

/** The bar counts the bytes after any decompression, since only their number is known. */
async function fetchProgram() {
    const response = await fetch("squarepack.wasm");
    if (!response.ok || !response.body) {
        throw new Error(`the server answered ${response.status}`);
    }
    const reader = response.body.getReader();
    const parts = [];
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
        parts.push(part.value);
        progress.value += part.value.length;
    }
    return new Blob(parts).arrayBuffer();
}

/** Returns what this browser or address lacks, or "". */
function obstacle() {
    if (location.protocol === "file:") {
        return "This page must come from a web server. In its folder, run: python3 -m http.server";
    }
    if (typeof WebAssembly !== "object") {
        return "squarepack needs WebAssembly, which this browser lacks or has turned off.";
    }
    if (!document.createElement("canvas").getContext("webgl2")) {
        return "squarepack needs WebGL 2, which this browser lacks or has turned off. " +
            "Try a newer browser, or turn on graphics acceleration in its settings.";
    }
    return "";
}

async function start() {
    const lacking = obstacle();
    if (lacking) {
        fail(lacking);
        return;
    }
    const loaded = await createSquarepack({
        canvas,
        host,
        wasmBinary: await fetchProgram(),
        printErr(line) {
            lastComplaint = line;
            console.warn(line);
        },
    });
    const link = copyText(loaded, commandsOfAddress());
    if (!loaded._browser_start(link)) {
        throw new Error(String(element("warning-text").textContent));
    }
    loaded._free(link);
    program = loaded;
    element("cover").hidden = true;
    listen();
    tellSize();
}

start().catch((error) => {
    element("warning").hidden = true;
    fail(`squarepack could not be loaded: ${error.message || error}`);
});
