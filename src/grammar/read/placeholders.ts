// What files hold where they have no value.

const OF_PROGRAMS = /^(|n[./]?a\.?|<na>|\\n|null|nan|nat|[+-]?inf(inity)?)$/i;
/** Statistical offices write dots, dashes or a colon. */
const OF_TABLES = /^([-–—]+|[.…·]+|:)$/;
/** Such as #N/A, #DIV/0!, #NAME?, #WERT! and #¡VALOR!, or the hashes of a column that was too narrow. */
const OF_SPREADSHEETS = /^(#(n\/?[avd]( .*)?|[¡¿]?[\p{L}_/0]+[!?]|#+)|err:\d+)$/iu;

/** Whether text means "no value" in any column that does not hold categories. */
export function isPlaceholder(text: string): boolean {
  return OF_PROGRAMS.test(text) || OF_TABLES.test(text) || OF_SPREADSHEETS.test(text);
}

/** Whether text means "no value" beside numbers or times, though it may as well be a name: x, None, (D), [c] or *. */
export function mayBePlaceholder(text: string): boolean {
  return /^(x|none|nil|undefined|[ns][./]d\.?|nd|\*+|\/|: ?[a-z]|\((na|[a-z])\)|\[(na|[a-z])\])$/i.test(text);
}
