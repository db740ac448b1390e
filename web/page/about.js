// The dialog that says what this is, and has the licences.
import {element, messageOf} from "./elements.js";
import {isOneFile, loadLicences} from "./loading.js";

export const about = /** @type {HTMLDialogElement} */ (element("about"));

export async function showAbout() {
    about.showModal();
    if (isOneFile) {
        return;
    }
    element("licences").textContent = await loadLicences().catch(
        (error) => `licences.txt could not be loaded: ${messageOf(error)}`);
}

export function watchAbout() {
    element("about-open").addEventListener("click", showAbout);
    element("about-close").addEventListener("click", () => about.close());
}
