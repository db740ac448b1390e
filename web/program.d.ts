// The types of what page.js and bridge.js take from emscripten and from the C program.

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
    _browser_is_typing(): number;
    _browser_paste(text: Pointer): void;
    _browser_has_shortcut(character: number): number;
    _free(pointer: Pointer): void;
    _malloc(size: number): Pointer;
    lengthBytesUTF8(text: string): number;
    stringToUTF8(text: string, place: Pointer, size: number): void;
    FS: { writeFile(name: string, bytes: Uint8Array): void };
}

declare function createSquarepack(settings: {
    canvas: HTMLCanvasElement;
    wasmBinary: ArrayBuffer;
    host: typeof host;
    printErr(line: string): void;
}): Promise<Program>;

interface Navigator {
    /** In GiB. Only some browsers tell. */
    deviceMemory?: number;
}

declare const Module: { host: typeof host };
declare const HEAPU8: Uint8Array;
declare const LibraryManager: { library: object };
declare function UTF8ToString(text: Pointer): string;
declare function mergeInto(library: object, functions: object): void;
