import type { PhoneSet } from "./phone-set";
import { soundIn, table } from "./table";

const COMMON = `p p b b t t d d k k f f v v s s z z m m n n l l r r j j h h x x
  g ɡ N ŋ S ʃ Z ʒ _ dʒ I ɪ E ɛ @ ə i iː u uː`;
const ENGLISH_AND_GERMAN = "w w J tʃ U ʊ { æ V ʌ # ɑː $ ɔː 3 ɜː 1 eɪ 2 aɪ 4 ɔɪ 6 aʊ c æ̃ q ɑ̃ː 0 æ̃ː ~ ɒ̃ː";
const DUTCH_AND_GERMAN = "A ɑ O ɔ a aː e eː o oː y yː | øː ) ɛː";

/** `R` is the linking r, heard only before a vowel. */
export const discEnglish = disc(
  "English",
  `${ENGLISH_AND_GERMAN} r ɹ R ɹ T θ D ð C ŋ̩ F m̩ H n̩ P l̩ Q ɒ 5 əʊ 7 ɪə 8 ɛə 9 ʊə`,
);
export const discDutch = disc("Dutch", `${DUTCH_AND_GERMAN} w ʋ G ɣ } ʉ K ɛi L œy M ɑu ! iːː ( yːː * œː < ɒː`);
export const discGerman = disc(
  "German",
  `${ENGLISH_AND_GERMAN} ${DUTCH_AND_GERMAN} + pf = ts & a Y ʏ / œ W ai B au X ɔy ^ œ̃ː`,
);

/** CELEX's alphabet of one character a phone. */
function disc(language: string, own: string): PhoneSet {
  const phones = table(`${COMMON} ${own}`);
  return {
    id: `disc-${language.toLowerCase()}`,
    title: `${language} DISC`,
    family: "disc",
    inventory: [...phones.keys()],
    signature: { coverage: 0.97, telltale: /^-$/ },
    sound(symbol) {
      if (symbol === "-") return { kind: "boundary", base: symbol };
      if (symbol === "'" || symbol === '"') return { kind: "stress", base: symbol, stress: symbol === "'" ? 1 : 2 };
      return soundIn(phones, symbol);
    },
  };
}
