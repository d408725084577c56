import type { Random } from './random';

const list = (text: string): string[] =>
  text
    .trim()
    .split(/\s+/)
    .map((name) => name.replaceAll('_', ' '));

const GIVEN =
  list(`Anna Lukas Laura Jan Julia Leon Lena Felix Sarah Jonas Marie Tim Lisa Paul Hannah Niklas Lea Maximilian
  Katharina David Sophie Daniel Johanna Tobias Emma Florian Nina Alexander Clara Philipp Mia Michael Franziska Thomas
  Charlotte Simon Jana Moritz Sabine Stefan Petra Andreas Claudia Jürgen Birgit Jörg Susanne Björn Kerstin Sören Miriam
  Matthias Antonia Sebastian Greta Christian Ida Finn Merle Henrik Svenja Malte Wiebke Ole Frauke Uwe Heike Günther
  Annika Benedikt Carolin Dominik Elisabeth Fabian Gesa Hauke Inga Jakob Karla Lennart Magdalena Nils Pauline René Ronja
  Till Ulrike Valentin Theresa Yannick Zoë Anna-Lena Hans-Peter Eva_Maria Karl_Heinz Marie-Luise Ann-Kathrin`);

const COMMON =
  list(`Müller Schmidt Schneider Fischer Weber Meyer Wagner Becker Schulz Hoffmann Schäfer Koch Bauer Richter
  Klein Wolf Schröder Neumann Schwarz Zimmermann Braun Krüger Hofmann Hartmann Lange Schmitt Werner Schmitz Krause Meier
  Lehmann Schmid Schulze Maier Köhler Herrmann König Walter Mayer Huber Kaiser Fuchs Peters Lang Scholz Möller Weiß Jung
  Hahn Schubert Vogel Friedrich Keller Günther Frank Berger Winkler Roth Beck Lorenz Baumann Franke Albrecht Schuster
  Simon Ludwig Böhm Winter Kraus Martin Schumacher Krämer Vogt Stein Jäger Otto Sommer Groß Seidel Heinrich Brandt Haas
  Schreiber Graf Schulte Dietrich Ziegler Kuhn Kühn Pohl Engel Horn Busch Bergmann Voigt Sauer Arnold Wolff Pfeiffer
  Mueller Weiss Janßen Janssen Mayr Voß Strauß von_der_Heide van_Dijk zur_Mühlen`);

const STEMS =
  list(`Acker Alten Apfel Bach Bären Berg Birken Blumen Brand Breiten Brink Brock Brück Buch Busch Dahl Diek Dorn
  Eber Eich Eisen Ellen Erlen Eschen Falken Feld Finken Frei Fried Gold Graven Grün Hage Hasel Heide Heller Hinter Hoch
  Hohen Holt Holz Hügel Imm Kalten Kamp Kessel Kirch Klee Korn Kreuz Kron Lang Lauten Lichten Linden Löwen Mark Mittel
  Mohr Morgen Mühl Neu Nieder Nord Nuss Ober Oster Pfann Platt Quell Raben Rauten Reichen Ried Rosen Rot Sand Schaf
  Schön Schwan See Silber Sonnen Stein Stern Stock Süd Tannen Tiefen Uhlen Unter Vogel Wald Wasser Weiden Wein Weiß Wester
  Wiesen Wild Winter Wolken Zell Ziegen`);

const ENDINGS =
  list(`mann berg bach meier hoff feld kamp brink berger hagen stein dorf hausen horst bauer meyer huber er
  ke ling ner hardt thal wald hof brock roth schmidt müller burg born beck dahl egger gruber haus heim holz inger kötter
  land leitner maier reuter rieder stedt städter wirth wein acker auer bäumer brecht busch eder fels garten hauer kirch`);

const ABROAD: [given: string[], family: string[]][] = [
  ['Ayşe Mehmet Çağla İbrahim Elif Emre Gül Barış', 'Yılmaz Şahin Öztürk Kaya Demir Çelik Aydın Yıldız'],
  ['Łukasz Małgorzata Paweł Agnieszka Michał Zofia', 'Nowak Wójcik Kozłowski Dąbrowska Łuczak Zieliński'],
  ['Đức Hương Minh Thảo Linh', 'Nguyễn Trần Đặng Phạm Lê Đỗ'],
  ['Wei Yan Jing Hao Xin Yu', 'Li Wu Wang Zhang Chen Xu Liu'],
  ['小明 秀英 伟 芳 静', '王 李 张 陈'],
  ['Seán Aoife Liam Siobhán', "O'Brien O’Connor McCarthy Walsh"],
  ['José María Inés Joaquín Chloé François', "García Muñoz Fernández Lefèvre D'Angelo Rossi"],
  ['Omar Fatima Leila Amir Priya Arjun Olena Dmytro', 'Al-Hassan Haddad Rahimi Sharma Patel Kovalenko Petrović'],
].map(([given, family]) => [list(given!), list(family!)]);

/** A given and a family name, put together at random: about 6,000 family names, a few of them very common. */
export function inventName(random: Random): [given: string, family: string] {
  if (random.chance(0.13)) {
    const [given, family] = random.pick(ABROAD);
    return [random.pick(given), random.pick(family)];
  }
  const family = (): string =>
    random.chance(0.4) ? random.favour(COMMON) : random.pick(STEMS) + random.favour(ENDINGS);
  return [random.favour(GIVEN), random.chance(0.04) ? `${family()}-${family()}` : family()];
}
