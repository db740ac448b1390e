// The functions of src/front/browser/host.h.
import {showAbout} from "./about.js";
import {addressOf, setAddress} from "./address.js";
import {announceChanges, announceNotice} from "./announcer.js";
import {canvas, keepAttribute, warn} from "./elements.js";
import {mirror} from "./mirror.js";
import {chooseFile} from "./opening.js";
import {askForName, copy, download, savePage} from "./saving.js";
import {setFullscreen} from "./screen.js";

const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");

export const host = {
    width: () => Math.round(canvas.getBoundingClientRect().width * devicePixelRatio),
    height: () => Math.round(canvas.getBoundingClientRect().height * devicePixelRatio),
    scale: () => devicePixelRatio,
    eventTime: () => (window.event ? window.event.timeStamp : performance.now()),
    eventIsCancel: () => window.event?.type === "touchcancel",
    wantsLessMotion: () => lessMotion.matches,
    hasFullscreen: () => Boolean(document.fullscreenEnabled),
    announce: announceNotice,
    // A dialog moves the focus, which the program must not hear of in the middle of a command.
    showAbout: () => queueMicrotask(showAbout),
    askForName,
    chooseFile,
    copy,
    download,
    savePage,
    setAddress,
    setFullscreen,
    warn,

    memory() {
        const guess = matchMedia("(pointer: coarse)").matches ? 2 : 8;
        return (navigator.deviceMemory || guess) * 2 ** 30;
    },

    /** @param {string} commands */
    copyLink(commands) {
        const isLocal = location.protocol === "file:";
        const words = isLocal ?
            "Copied a link that opens only on this computer. To send the view, export a web page." :
            "Copied a link to this view";
        copy(addressOf(commands), words);
    },

    /** @param {string} json */
    describe(json) {
        const description = JSON.parse(json);
        mirror(description);
        announceChanges(description);
    },

    /** @param {boolean} busy */
    setBusy(busy) {
        keepAttribute(canvas, "aria-busy", busy);
    },
};
