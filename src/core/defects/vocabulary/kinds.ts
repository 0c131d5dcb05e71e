import { isDismissal } from './outcomes.js';
import { fold, termOf, terms } from './words.js';

/** These mean a defect wherever they stand, as in `wine-bug` or `Production Defect`. */
const BUG_WORDS = terms(`bug, bugs, defect, defects, defekt, bogue, bogues, défaut, defecto, defeito, błąd, błędy,
  usterka, баг, баги, дефект, дефекты, difetto`);
const UNSPACED_BUG_WORDS = /バグ|不具合|欠陥|缺陷|버그|결함/;

/** These mean a defect only alone: `error` does, `error-handling` does not. */
const BUG_NAMES = terms(`error, fault, failure, regression, crash, bug report, subbug, 🐛, 🐞, fehler, programmfehler,
  softwarefehler, mangel, anomalie, erreur, fallo, falla, errores, erro, falha, errore, fout, ошибка, ошибки, 障害, 故障,
  错误, 錯誤, 程序错误, fehlerbericht, dysfonctionnement, сбой`);

const NEGATIONS = terms('not, no, non, isnt, kein, keine, nicht, pas, não, nie, не');
const UNSPACED_NEGATIONS = /非|不是|ではない|でない|じゃない|以外/;

/** Work that is about bugs without being one, such as `bug-bounty`. */
const ABOUT_BUGS = terms('bounty, bash, hunt, tracker, tracking, template, reporter, reporting');

const ENHANCEMENTS = terms(`enhancement, feature, new feature, feature request, improvement, story, user story, epic,
  wish, wishlist, suggestion, idea, proposal, product backlog item, requirement, change request,
  verbesserung, erweiterung, neue funktion, funktion, feature-wunsch, amélioration, évolution, fonctionnalité,
  nouvelle fonctionnalité, récit, mejora, historia, funcionalidad, nueva función, nueva funcionalidad, melhoria,
  funcionalidade, nova funcionalidade, recurso, novo recurso, épico, ulepszenie, usprawnienie, nowa funkcja,
  funkcjonalność, улучшение, новая функция, новая функциональность, нововведение, история, эпик,
  機能, 新機能, 改善, 要望, 機能要望, ストーリー, エピック, 功能, 新功能, 改进, 增强, 需求, 故事, 长篇故事`);

const KIND_SCOPES = terms('type, kind, category, issue, issue type, t, c, i, typ, tipo, тип, 種別, 类型');
const TOPIC_SCOPES = terms('area, a, component, module, team, topic, sig');

export type Kind = 'bug' | 'enhancement' | 'dismissal' | 'other';

/** What a type or a label says of an issue. */
export function kindOf(text: string): Kind {
  const [, scope, value] = /^(.+?)(?:[:/：]+|(?<=^(?:\w|type|kind))-)(.+)$/i.exec(text) ?? [];
  if (value && TOPIC_SCOPES.has(termOf(scope))) return 'other';
  const name = termOf(value && KIND_SCOPES.has(termOf(scope)) ? value : text);
  if (isDismissal(text) || (value && isDismissal(value))) return 'dismissal';
  if (BUG_NAMES.has(name)) return 'bug';
  if (ENHANCEMENTS.has(name)) return 'enhancement';

  const words = fold(text).split(' ');
  const position = words.findIndex((word) => BUG_WORDS.has(word) || UNSPACED_BUG_WORDS.test(word));
  if (position < 0 || words.some((word) => ABOUT_BUGS.has(word))) return 'other';
  // Only a word before it denies the bug: `bug: not reproducible` is one.
  const isDenied = words.slice(0, position).some((word) => NEGATIONS.has(word));
  return isDenied || UNSPACED_NEGATIONS.test(words[position]) ? 'dismissal' : 'bug';
}
