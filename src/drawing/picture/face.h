/* The typefaces that a picture may use. */
#pragma once

enum face { FACE_SERIF, FACE_ITALIC, FACE_SANS, FACE_SANS_BOLD, FACE_COUNT };
