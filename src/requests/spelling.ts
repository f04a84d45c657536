import { sify } from 'chinese-conv';

/** It starts with those that the library leaves or that are spoken forms of one word, and remembers the rest. */
const simplifiedForms = new Map(
  Object.entries({ 俩: '两', 倆: '两', 週: '周', 遊: '游', 著: '着', 蹟: '迹' }),
);

export function simplified(character: string): string {
  if (character.length > 2 || character < '\u3400') return character;
  const known = simplifiedForms.get(character);
  if (known !== undefined) return known;
  // The engine keeps one copy of a property's name, and tells such strings apart without reading them.
  const [form = character] = Object.keys({ [sify(character)]: true });
  if (character.length === 1) simplifiedForms.set(character, form);
  return form;
}

/** Each word, then its shorthands and its common misspellings. */
const RESPELLINGS = `days dys dayz dais daays dyas dasy dayss | day dya daay | night nite nigth nght
  | nights nites nigths nts nghts nighs
  | weekend wknd wkend weeknd wkd | week wek weeek | hours hrs hourse huors | hour hr | minutes mins
  | please pls plz plse pleas | about abt bout | now rn | them em
  | love luv lov | you u | and adn | the teh | with wth wiht wih wit
  | want wnat wana wnt | really rly realy | tomorrow tmrw tmr tmw tomoz 2moro | already alrdy alredy allready
  | because bc cos cuz coz | people ppl | skip skp skipp skpi | avoid aviod avod | swap swop swpa | add ad addd
  | remove remve remvoe rmove | dont dnt dno | hotel hotle hotl htl | start strat statr | undo udno undoo unod
  | thanks thx thnx thanx thks tks thnks thnaks thankss | food fod foood | kids kidz | taxi taxy | more mroe moar
  | train trian | visit vist visti | hate h8 | later l8r | before b4 | something smth sth | map mpa
  | birthday bday | apartment apt | relaxed relaxd | move mvoe | drop dorp | late l8
  | st saint sankt | possible poss | probably prob prolly | definitely def defo deffo
  | favourite fave fav | flight fligt fliht
  | near nr | road rd | square sq | what wat wot | dont dun | cant cannot | year yr
  | nothing nth nuthin | arrives arives | arrive arive | national natl`;

const RESPELT = new Map(
  RESPELLINGS.split('|').flatMap((row) => {
    const [word = '', ...forms] = row.trim().split(/\s+/);
    return forms.map((form) => [form, word] as const);
  }),
);

/** A lower-case word as the phrase tables spell it. */
export function respelt(word: string): string {
  return RESPELT.get(word) ?? word;
}

/** What the plain form of a word in -ing or -s could be. */
export function stemsOf(word: string): string[] {
  if (word.length < 5) return [];
  if (word.endsWith('s')) return [word.slice(0, -1), word.replace(/(?<=ch|sh|x|ss)es$/, '')];
  if (!word.endsWith('ing')) return [];
  const stem = word.slice(0, -3);
  return [stem, `${stem}e`, stem.replace(/(.)\1$/, '$1')];
}

const AFTER_WE_WOULD = new Set(
  `like love be have rather prefer really also all both much better especially just want need see go do get take walk
  stop try enjoy happily hate never definitely probably`.split(/\s+/),
);
const NEGATED = new Set('do does did is are was have has had would could should'.split(' '));
const WITH_VERB: ReadonlyMap<string, string> = new Map([
  ['are', 'we they'],
  ['am', 'i'],
  ['is', 'it that there he she'],
]);

/** "Do not" and "we are" have the keys of "don't" and "we're", so that a phrase need be listed in one form only. */
export function contracted(first: string, second: string): string | undefined {
  if (second === 'not') return NEGATED.has(first) ? `${first}nt` : undefined;
  return WITH_VERB.get(second)?.split(' ').includes(first) ? first + second.slice(1) : undefined;
}

/** After "wed" without its apostrophe, such a word shows that it is no Wednesday. */
export function followsWeWould(word: string): boolean {
  return AFTER_WE_WOULD.has(word);
}
