import { termOf, terms } from './words.js';

/** The report was no new defect: a duplicate, invalid, or how the product is meant to work. */
const DISMISSALS = terms(`duplicate, duplicated, dup, dupe, invalid, rejected, spam, not a bug, not bug, no bug,
  not a defect, not a problem, not an issue, not an error, by design, as designed, works as designed,
  working as designed, works as intended, working as intended, works as expected, intended behavior,
  intended behaviour, expected behavior, expected behaviour, no change required, user error, false positive,
  duplikat, doppelt, ungültig, abgewiesen, abgelehnt, kein fehler, keine änderung notwendig,
  doublon, dupliqué, dupliquer, en double, invalide, non valide, rejeté, rejetée, pas un bug, pas un bogue,
  pas une anomalie, duplicado, duplicada, duplicar, inválido, inválida, no válido, no válida, rechazado, rechazada,
  no es un error, no es un bug, duplicata, rejeitado, rejeitada, não é um bug, não é um erro, não é bug,
  zduplikowane, nieprawidłowe, nieprawidłowy, odrzucony, odrzucone, odrzucona, to nie błąd, nie jest błędem,
  дубликат, дубль, повтор, отклонена, отклонен, отклонено, недействительный, не баг, не ошибка, не является ошибкой,
  изменения не нужны, 重複, 無効, 却下, 仕様, 仕様通り, 仕様どおり, バグではない, 修正不要,
  重复, 重复问题, 重复bug, 无效, 已拒绝, 拒绝, 不是问题, 不是缺陷, 不是bug, 设计如此`);

/** Closed without a fix, though it may well be a defect. */
const UNFIXED = terms(`won't fix, won't do, will not fix, not planned, cannot reproduce, can't reproduce,
  not reproducible, unable to reproduce, works for me, incomplete, obsolete, canceled, cancelled, removed, declined,
  abgebrochen, storniert, annulé, annulée, cancelado, cancelada, anulowane, отменена, отменено, 中止, キャンセル, 已取消`);

export function isDismissal(text: string): boolean {
  return DISMISSALS.has(termOf(text));
}

/** Whether a status says how the issue ended, as trackers without a resolution field let it. */
export function isOutcome(text: string): boolean {
  const term = termOf(text);
  return DISMISSALS.has(term) || UNFIXED.has(term);
}
