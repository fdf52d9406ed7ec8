// The memory of the WebAssembly scanner. Both sides compile this file, so it holds nothing but numbers.

/** The scanner sees so much of a file at a time, which stays in the processor's cache. */
export const WINDOW_BYTES = 131_072;
/** The most atoms that one scan gives. */
export const BLOCK_ROWS = 2048;
/** The most columns of an `_atom_site` loop that it reads. */
export const MOST_COLUMNS = 256;

// What a scan reports, each a 32-bit integer. The compiler keeps its own data below these addresses.
export const STOP = 1024;
export const LAST_ATOM = 1028;
export const LINE_COUNT = 1032;
export const RUN_COUNT = 1036;
export const NOTES = 1040;

// The bits of NOTES.
export const HAS_ODD_ELEMENTS = 1;
export const HAS_ANISOTROPY = 2;
export const HAS_INDENTED_NAMES = 4;

// Values of ELEMENT from this on are no atomic numbers.
export const FIRST_ODD_ELEMENT = 200;
export const UNLISTED = 254;
/** The name starts in the column that the file keeps for two-letter symbols. */
export const UNLISTED_OUTDENTED = 255;

// For mmCIF, the index of the column that holds each field, or −1.
export const PLAN = 1088;
export const PLAN_WIDTH = 0;
export const PLAN_GROUP = 1;
export const PLAN_ID = 2;
export const PLAN_SYMBOL = 3;
export const PLAN_NAME = 4;
export const PLAN_OTHER_NAME = 5;
export const PLAN_LOCATION = 6;
export const PLAN_X = 7;
export const PLAN_Y = 8;
export const PLAN_Z = 9;
export const PLAN_OCCUPANCY = 10;
export const PLAN_TEMPERATURE_FACTOR = 11;
export const PLAN_CHARGE = 12;
export const PLAN_MODEL = 13;
/** The number of stretches of columns that name the residue. The first and the last column of each follow. */
export const PLAN_SPAN_COUNT = 14;
export const PLAN_SPANS = 15;

/** A 16-bit element for each pair of letters, five bits to a letter. */
export const ELEMENT_TABLE = 2048;

// The columns of a block.
export const POSITION = 4096;
export const ANISOTROPY = POSITION + 24 * BLOCK_ROWS;
export const SERIAL = ANISOTROPY + 24 * BLOCK_ROWS;
export const OCCUPANCY = SERIAL + 4 * BLOCK_ROWS;
export const TEMPERATURE_FACTOR = OCCUPANCY + 4 * BLOCK_ROWS;
/** Up to four characters, the first in the lowest byte. */
export const NAME = TEMPERATURE_FACTOR + 4 * BLOCK_ROWS;
export const ELEMENT = NAME + 4 * BLOCK_ROWS;
export const CHARGE = ELEMENT + BLOCK_ROWS;
export const LOCATION = CHARGE + BLOCK_ROWS;
export const IS_HETERO = LOCATION + BLOCK_ROWS;
/**
 * Four integers for each run of atoms that name their residue alike: the first row and the address of its text, and
 * for PDB the end of that line and the number of lines before it.
 */
export const RUNS = IS_HETERO + BLOCK_ROWS;

/** The addresses at which mmCIF values start and end. */
export const EDGES = RUNS + 16 * BLOCK_ROWS;
export const EDGE_BYTES = 32_768;

// Loads reach a little beyond both ends of the text.
export const WINDOW = EDGES + EDGE_BYTES + 64;
export const MEMORY_BYTES = WINDOW + WINDOW_BYTES + 128;
