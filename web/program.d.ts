// The types of what the page takes from the C program, emscripten, browsers and Node.js.

/** The address of a C string in the program's memory. */
type Pointer = number;

/** The functions of src/front/browser/browser.h, and the parts of emscripten's runtime that we use. */
interface Program {
    _browser_start(link: Pointer): number;
    _browser_follow(link: Pointer): void;
    _browser_work(draws: boolean): void;
    _browser_has_work(): number;
    _browser_frame_delay(): number;
    _browser_resized(): void;
    _browser_fullscreen_changed(on: boolean): void;
    _browser_open(name: Pointer): void;
    _browser_notify(text: Pointer): void;
    _browser_answer_name(name: Pointer): void;
    _browser_restore_graphics(): number;
    _browser_focus(index: number): void;
    _browser_press(index: number): void;
    _browser_edit(index: number, text: Pointer): void;
    _browser_roll(clicks: number): void;
    _browser_pinch(factor: number): void;
    _browser_has_prompt(): number;
    _browser_paste(text: Pointer): void;
    _browser_has_shortcut(character: number): number;
    _free(pointer: Pointer): void;
    _malloc(size: number): Pointer;
    lengthBytesUTF8(text: string): number;
    stringToUTF8(text: string, place: Pointer, size: number): void;
    FS: { writeFile(name: string, bytes: Uint8Array): void };
}

/** One of the hotspots of src/viewer/controls/hotspots.h. Lengths are in the screen's own pixels. */
interface Control {
    index: number;
    role: "button" | "field" | "slider" | "menu" | "words";
    name: string;
    /** Its left, top, width and height. */
    box: number[];
    focused: boolean;
    /** All but a button and a menu have one. */
    text?: string;

    /** These are a button's. */
    on?: boolean;
    opensMenu?: boolean;

    /** These are a field's. */
    selected?: boolean;
    hasKeypad?: boolean;

    /** These are the slider's. */
    value?: number;
    most?: number;
}

/** What src/front/browser/description.c writes. */
interface Description {
    controls: Control[];
    narration: string;
    caption: string;
    playing: boolean;
    /** The height of the bar at the bottom, and the width of the plot at the right. */
    covered: number;
    docked: number;
    /** The theme's colours of text and of cards. */
    ink: string;
    panel: string;
}

type Host = typeof import("./page/host.js").host;

declare function createSquarepack(settings: {
    canvas: HTMLCanvasElement;
    wasmBinary: ArrayBuffer;
    host: Host;
    printErr(line: string): void;
}): Promise<Program>;

interface Navigator {
    /** In GiB. Only some browsers tell. */
    deviceMemory?: number;
}

/** Only some browsers have it. */
declare function showSaveFilePicker(options: object): Promise<{
    name: string;
    createWritable(): Promise<{ write(contents: Blob): Promise<void>; close(): Promise<void> }>;
}>;

declare module "node:fs/promises" {
    function readFile(path: string): Promise<Uint8Array>;
    function writeFile(path: string, text: string): Promise<void>;
}

declare module "node:process" {
    const argv: string[];
}

declare const Module: { host: Host };
declare const HEAPU8: Uint8Array;
declare const LibraryManager: { library: object };
declare function UTF8ToString(text: Pointer): string;
declare function mergeInto(library: object, functions: object): void;
