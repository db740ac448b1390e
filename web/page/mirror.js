// Keeps an element over each control that the program has drawn, for the keyboard and for screen
// readers. Only a text field can be seen; the mouse goes through the others to the canvas.
import {about} from "./about.js";
import {canvas, element, keepAttribute, keepText} from "./elements.js";
import {call, callWithText, work} from "./program.js";

const TAGS = {button: "button", field: "input", slider: "div", menu: "div", words: "p"};

const layer = element("controls");

/** @type {Map<string, HTMLElement>} An element lasts while its control keeps its role and name. */
let elements = new Map();
/** @type {WeakMap<EventTarget, Control>} */
const controls = new WeakMap();
/** @type {HTMLElement | null} It is that of the control on which the program had the focus. */
let focused = null;
/** The program is then in the middle of a call, and the focus moves by its own wish. */
let isUpdating = false;

/** @param {Control} control */
function create({role, name}) {
    const made = document.createElement(TAGS[role]);
    if (role === "button") {
        made.textContent = name;
    } else if (role !== "words") {
        made.setAttribute("aria-label", name);
    }
    if (role === "menu") {
        made.setAttribute("role", "dialog");
    } else if (role === "slider") {
        made.setAttribute("role", "slider");
        made.tabIndex = 0;
    } else if (made instanceof HTMLInputElement) {
        // An empty field is transparent by this placeholder, and shows the program's own hint.
        Object.assign(made, {placeholder: " ", spellcheck: false, autocomplete: "off"});
        made.setAttribute("autocapitalize", "off");
    }
    return made;
}

/**
 * @param {HTMLElement} target
 * @param {Control} control
 */
function place(target, control) {
    const [left, top, width, height] = control.box.map((length) => length / devicePixelRatio);
    const {style} = target;
    [style.left, style.top] = [`${left}px`, `${top}px`];
    [style.width, style.height] = [`${width}px`, `${height}px`];
    if (control.role === "field") {
        style.fontSize = `${height / 2}px`;
    }
}

/**
 * @param {HTMLElement} target
 * @param {Control} control
 * @param {boolean} playing
 */
function fill(target, control, playing) {
    const {role, name, text = "", on = false} = control;
    if (role === "words") {
        keepText(target, name ? `${name}: ${text}` : text);
    } else if (target instanceof HTMLInputElement && target.value !== text) {
        target.value = text;
    } else if (control.opensMenu) {
        keepAttribute(target, "aria-haspopup", "dialog");
    } else if (on || target.hasAttribute("aria-pressed")) {
        keepAttribute(target, "aria-pressed", on);
    } else if (role === "slider" && !(playing && target === document.activeElement)) {
        keepAttribute(target, "aria-valuemax", control.most ?? 0);
        keepAttribute(target, "aria-valuenow", control.value ?? 0);
        keepAttribute(target, "aria-valuetext", text);
    }
}

/**
 * Moves as few elements as it can, since one that is moved loses the focus.
 * @param {HTMLElement} parent
 * @param {HTMLElement[]} children
 */
function arrange(parent, children) {
    for (const child of Array.from(parent.children)) {
        if (!children.includes(/** @type {HTMLElement} */ (child))) {
            child.remove();
        }
    }
    children.forEach((child, i) => {
        if (parent.children[i] !== child) {
            parent.insertBefore(child, parent.children[i] ?? null);
        }
    });
}

/**
 * @param {HTMLElement | null} wanted
 * @param {boolean} wasOnControl
 */
function moveFocus(wanted, wasOnControl) {
    const control = wanted && controls.get(wanted);
    const isNew = wanted !== focused || !layer.contains(document.activeElement);
    focused = wanted;
    if (about.open || wanted === document.activeElement) {
        return;
    }
    // A phone's own keyboard would cover the program's keypad.
    if (wanted && control && isNew && !control.hasKeypad) {
        wanted.focus({preventScroll: true});
        if (wanted instanceof HTMLInputElement) {
            wanted.setSelectionRange(control.selected ? 0 : wanted.value.length,
                wanted.value.length);
        }
    } else if (!wanted && wasOnControl) {
        canvas.focus({preventScroll: true});
    }
}

/** @param {Description} description */
function renewElements(description) {
    const before = elements;
    const menu = description.controls.find((control) => control.role === "menu");
    elements = new Map();
    return description.controls.map((control) => {
        let key = `${menu?.name}/${control.role}/${control.name}`;
        while (elements.has(key)) {
            key += "/again";
        }
        const target = before.get(key) ?? create(control);
        elements.set(key, target);
        controls.set(target, control);
        place(target, control);
        fill(target, control, description.playing);
        return target;
    });
}

/** @param {Description} description */
export function mirror(description) {
    const hasKeyboard = document.hasFocus();
    const wasOnControl = layer.contains(document.activeElement);
    isUpdating = true;
    const all = renewElements(description);
    // An open menu is the first of the controls, and holds all the others.
    const hasMenu = description.controls[0]?.role === "menu";
    arrange(layer, hasMenu ? [all[0]] : all);
    if (hasMenu) {
        arrange(all[0], all.slice(1));
    }
    if (hasKeyboard) {
        moveFocus(all.find((target) => controls.get(target)?.focused) ?? null, wasOnControl);
    }
    isUpdating = false;

    keepText(element("narration"), description.narration);
    keepText(element("caption"), description.caption);
    const stage = element("stage");
    stage.classList.toggle("has-menu", hasMenu);
    stage.style.setProperty("--ink", description.ink);
    stage.style.setProperty("--panel", description.panel);
    stage.style.setProperty("--covered", `${description.covered / devicePixelRatio}px`);
    stage.style.setProperty("--docked", `${description.docked / devicePixelRatio}px`);
}

/** @param {EventTarget | null} target */
function indexOf(target) {
    return (target && controls.get(target)?.index) ?? -1;
}

/** @param {EventTarget | null} target */
function tellFocus(target) {
    if (!isUpdating) {
        call((running) => running._browser_focus(indexOf(target)));
    }
}

export function watchControls() {
    layer.addEventListener("focusin", (event) => tellFocus(event.target));
    layer.addEventListener("focusout", (event) => {
        // A control is still the active one while the user is in another window.
        if (indexOf(event.relatedTarget) < 0 && event.target !== document.activeElement) {
            tellFocus(null);
        }
    });
    layer.addEventListener("click", ({target}) => {
        if (target instanceof HTMLButtonElement) {
            call((running) => running._browser_press(indexOf(target)));
            work();
        }
    });
    layer.addEventListener("input", ({target}) => {
        const {value} = /** @type {HTMLInputElement} */ (target);
        callWithText(value, (running, text) => running._browser_edit(indexOf(target), text));
    });
}
