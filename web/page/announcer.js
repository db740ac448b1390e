// Tells a screen reader what has changed, once it has stopped changing.
import {element} from "./elements.js";

/** In milliseconds. While the packing plays, words that do not last are not worth reading out. */
const CALM_AT_REST = 300;
const CALM_IN_PLAY = 1500;

/** @param {string} text */
function withoutNumbers(text) {
    return text.replace(/\d[\d.,×^−]*/g, "");
}

/** @param {string} text of a card, whose first line names the piece */
function titleOf(text) {
    return text.split("\n")[0];
}

/**
 * Returns a function that is to be given the words of each frame.
 * @param {HTMLElement} region
 * @param {(text: string) => string} gistOf gives the part that counts while the packing plays
 */
function announcerFor(region, gistOf) {
    let latest = "";
    let timer = 0;
    return (/** @type {string} */ text, /** @type {boolean} */ playing) => {
        const isNews = playing ? gistOf(text) !== gistOf(latest) : text !== latest;
        latest = text;
        if (isNews) {
            clearTimeout(timer);
            timer = setTimeout(() => {
                region.textContent = latest;
            }, playing ? CALM_IN_PLAY : CALM_AT_REST);
        }
    };
}

const announceNarration = announcerFor(element("spoken-narration"), withoutNumbers);
const announceSelection = announcerFor(element("spoken-selection"), titleOf);

/** @param {Description} description */
export function announceChanges({controls, narration, playing}) {
    announceNarration(narration, playing);
    // A menu hides the card from the description, though the selection stays.
    if (!controls.some((control) => control.role === "menu")) {
        const card = controls.find(({role, name}) => role === "words" && name === "Selection");
        announceSelection(card?.text ?? "", playing);
    }
}

/** @param {string} words */
export function announceNotice(words) {
    element("announcement").textContent = words;
}
