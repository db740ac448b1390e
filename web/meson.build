# The program for the browser. scripts/web configures this build, and makes a site of it.
fonts = '/usr/share/fonts/truetype'
embedded = {
  meson.project_source_root() / 'assets/lists': '/lists',
  fonts / 'cmu/cmunrm.ttf': '/fonts/cmunrm.ttf',
  fonts / 'cmu/cmunti.ttf': '/fonts/cmunti.ttf',
  fonts / 'dejavu/DejaVuSans.ttf': '/fonts/DejaVuSans.ttf',
  fonts / 'open-sans/OpenSans-Regular.ttf': '/fonts/OpenSans-Regular.ttf',
  fonts / 'open-sans/OpenSans-Semibold.ttf': '/fonts/OpenSans-Semibold.ttf',
}

# The functions of src/front/browser/browser.h.
exported = []
foreach name : [
  'answer_name', 'edit', 'focus', 'follow', 'frame_delay', 'fullscreen_changed', 'has_prompt',
  'has_shortcut', 'has_work', 'notify', 'open', 'paste', 'pinch', 'press', 'resized',
  'restore_graphics', 'roll', 'start', 'work',
]
  exported += '_browser_' + name
endforeach

link_arguments = [
  '-O2',
  '--no-entry',
  '--js-library=' + meson.current_source_dir() / 'bridge.js',
  '-sALLOW_MEMORY_GROWTH',
  '-sDYNAMIC_EXECUTION=0',
  '-sENVIRONMENT=web',
  '-sEXPORTED_FUNCTIONS=_free,_malloc,' + ','.join(exported),
  '-sEXPORTED_RUNTIME_METHODS=FS,lengthBytesUTF8,stringToUTF8',
  '-sEXPORT_NAME=createSquarepack',
  '-sINITIAL_MEMORY=64MB',
  '-sMAX_WEBGL_VERSION=2',
  '-sMIN_WEBGL_VERSION=2',
  '-sMODULARIZE',
  # Later versions of emscripten give only 64 KB unless told.
  '-sTOTAL_STACK=5MB',
]
foreach path, name : embedded
  link_arguments += '--embed-file=' + path + '@' + name
endforeach

executable(
  'squarepack',
  main_source,
  c_args: strict,
  dependencies: core,
  link_args: link_arguments,
  link_depends: 'bridge.js',
)
