// The functions of src/front/browser/host.h, for emscripten's linker. Each passes its call on to
// the host that page/host.js gave the program. The linker copies their text, so they can share no
// variables, and it does not read the short form of a method.
/* global HEAPU8, LibraryManager, Module, UTF8ToString, mergeInto */
"use strict";

mergeInto(LibraryManager.library, {
    host_width: function () {
        return Module.host.width();
    },
    host_height: function () {
        return Module.host.height();
    },
    host_scale: function () {
        return Module.host.scale();
    },
    host_memory: function () {
        return Module.host.memory();
    },
    host_event_time: function () {
        return Module.host.eventTime();
    },
    host_event_is_cancel: function () {
        return Module.host.eventIsCancel();
    },
    host_has_fullscreen: function () {
        return Module.host.hasFullscreen();
    },
    host_wants_less_motion: function () {
        return Module.host.wantsLessMotion();
    },
    host_set_fullscreen: function (/** @type {number} */ on) {
        Module.host.setFullscreen(on !== 0);
    },
    host_ask_for_name: function (/** @type {number} */ suggested) {
        return Module.host.askForName(UTF8ToString(suggested));
    },
    host_save_page: function (/** @type {number} */ name, /** @type {number} */ commands) {
        Module.host.savePage(UTF8ToString(name), UTF8ToString(commands));
    },
    host_download: function (
        /** @type {number} */ name,
        /** @type {number} */ bytes,
        /** @type {number} */ count
    ) {
        Module.host.download(UTF8ToString(name), HEAPU8.subarray(bytes, bytes + count));
    },
    host_choose_file: function () {
        Module.host.chooseFile();
    },
    host_set_address: function (/** @type {number} */ commands) {
        Module.host.setAddress(UTF8ToString(commands));
    },
    host_copy_link: function (/** @type {number} */ commands) {
        Module.host.copyLink(UTF8ToString(commands));
    },
    host_copy: function (/** @type {number} */ text, /** @type {number} */ copied) {
        Module.host.copy(UTF8ToString(text), UTF8ToString(copied));
    },
    host_warn: function (/** @type {number} */ message) {
        Module.host.warn(UTF8ToString(message));
    },
    host_show_about: function () {
        Module.host.showAbout();
    },
    host_describe: function (/** @type {number} */ json) {
        Module.host.describe(UTF8ToString(json));
    },
    host_announce: function (/** @type {number} */ words) {
        Module.host.announce(UTF8ToString(words));
    },
    host_set_busy: function (/** @type {number} */ busy) {
        Module.host.setBusy(busy !== 0);
    },
});
