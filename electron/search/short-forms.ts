import { fold } from '../contract/spelling';
import { appendTo } from '../maps/append-to';

// Short forms of given names, each with the names that it stands for. Other spellings of either side are found by sound,
// and a form that merely begins its name, such as Alex, needs no entry.
const TABLE = `
  achim: joachim | adi: adolf adrian | aga: agnieszka | andi: andreas andrea | angie: angela angelika | anni: anna anne annika
  anja: anna | asia: joanna | babsi bärbel basia: barbara | basti wastl: sebastian | bea: beate beatrix | becky: rebecca
  ben benni: benjamin benedikt | bernd berni: bernhard | bert berti: albert herbert norbert robert hubert berthold
  betti: bettina elisabeth | biggi: birgit brigitte | bill billy will: william | bine: sabine | bob bobby robby: robert
  caro: carolin caroline carola carolina | charly: karl charles charlotte | chrissi chris: christian christine christina christoph
  conny: cornelia konrad constanze | dani danny: daniel daniela | dave: david | dick rick richie: richard
  didi: dieter dietmar dietrich | dima mitja: dmitri dmytro | doro dora dörte: dorothea dorothee | ecki: eckhard eckart
  ed eddi ede: eduard edgar edward | elli elke else ilse lisa lisbeth liesel lissy liz sissi beth ela: elisabeth
  elfi: elfriede | evi: eva evelyn | fabi: fabian | ferdi: ferdinand | fiete fritz fred freddy: friedrich frederik
  flo flori: florian | franzi: franziska | fred freddy: alfred manfred | friedel: friedrich gottfried elfriede
  gabi: gabriele gabriela gabriel | gerd gerdi: gerhard gerda | gitta gitte gitti: brigitte | gosia: malgorzata
  greta grete gretel grit gitta maggie margit marga: margarete margarethe margaret | grischa: grigori | gustl: gustav august
  hajo: hansjoachim hansjosef | hanna hanne jo: johanna hannelore | hans hannes hansi jan jo: johannes johann
  hardy: hartmut gerhard bernhard eberhard | harry: harald henry | hein heiner heini heinz: heinrich | heidi: adelheid heidemarie heidrun
  hias matze matti matt mats theis: matthias matthew | hilde: hildegard mathilde | inge: ingeborg ingrid | ira: irina | isa bella: isabel isabella
  jack johnny: john | jenny: jennifer | jessi: jessica | jim jimmy: james | jochen jo: joachim | joe jupp sepp seppl beppo pepe: josef jose
  jogi: joachim jürgen | jörg schorsch jürgen: georg | josi fine: josefine | jule: julia juliane | kalle: karl karlheinz
  kasia kathi käthe kati katja katrin kate katie kathy: katharina katarzyna ekaterina catherine | kathi kati: katrin
  klaus niko nick kolja: nikolaus nikolai nikolas niklas | kostja: konstantin | kuba köbi: jakob jakub | lena leni: helena helene magdalena elena marlene
  leo: leonhard leopold leonie | lilo: lieselotte | lina line: karoline pauline | ljoscha aljoscha: alexei | lore: hannelore eleonore
  lotte lotti: charlotte lieselotte | lutz: ludwig | maciek: maciej | manni: manfred | manu ela: manuela manuel | mascha mia mitzi ria: maria
  maxi: maximilian | melli: melanie | memo: mehmet | michi micha mike mischa michel: michael michaela michail | moni: monika
  nadja: nadeschda | natascha: natalia | nele: cornelia | nicki: nicole | olli: oliver | olja: olga | paco: francisco
  pascha: pawel | pit piet pete petja: peter pjotr | piotrek: piotr | reni: renate | resi thea tessa: theresa therese theresia
  rieke: friederike ulrike henrike | rolf rudi: rudolf | rosi romy: rosemarie roswitha rosa | rudi: rüdiger
  sandra sascha sanja schura sandro xandi ola olek: alexander alexandra | serjoscha: sergei | siggi: siegfried sigrid sieglinde
  slawa: wjatscheslaw jaroslaw | sonja: sofia sophie | steffi fanny: stefanie | steve: stefan steven | susi suse sanne: susanne susanna
  sweta: swetlana | tanja: tatjana | ted teddy: edward theodor | tina tine: christina christine martina bettina
  tobi: tobias | tom tommy tomek: thomas tomasz | toni: anton antonia anthony | traudl trude trudi: gertrud waltraud
  uli ulla: ulrich ulrike | ulla uschi: ursula | vicky: viktoria | vroni: veronika | wanja: iwan | waldi: waldemar
  willi wim: wilhelm wilfried willibald | wolli wolfi: wolfgang | wowa wolodja: wladimir | schenja: jewgeni jewgenia | zenzi: kreszentia`;

let related: Map<string, string[]> | undefined;

function parseTable(): Map<string, string[]> {
  const map = new Map<string, string[]>();
  for (const entry of TABLE.trim().split(/\s*[|\n]\s*/)) {
    const [shorts, names] = entry.split(': ').map((side) => side.split(' ')) as [string[], string[]];
    for (const short of shorts) {
      for (const name of names) {
        appendTo(map, keyOf(short), name);
        appendTo(map, keyOf(name), short);
      }
    }
  }
  return map;
}

/** One key for Uli and Ulli, Gabi and Gaby, Conny and Konni, Sascha and Sasha. */
function keyOf(name: string): string {
  return fold(name)
    .replace(/(y|ie)$/, 'i')
    .replace(/sch/g, 'sh')
    .replace(/ph/g, 'f')
    .replace(/c(?![heiy])/g, 'k')
    .replace(/y(?=a)/, 'j')
    .replaceAll('v', 'w')
    .replaceAll('th', 't')
    .replace(/(.)\1/g, '$1');
}

/** The given names for which a word is short, and the short forms of it. */
export function relatedNames(word: string): string[] {
  return (related ??= parseTable()).get(keyOf(word)) ?? [];
}

/** The beginning of the name from which a pet name in -i was made: "Steffi" gives "stef". Null for other words. */
export function stemOfPetName(folded: string): string | null {
  const stem = /^([a-z]{3,6}?)(?:i|y|ie)$/.exec(folded)?.[1]?.replace(/(.)\1$/, '$1');
  return stem && stem.length >= 3 ? stem : null;
}
