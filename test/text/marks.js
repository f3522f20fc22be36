/** Lines as one text, with | between them and ‹ › round each number. */
const markNumbers = (lines) =>
  lines
    .map(({ text, numbers }) =>
      numbers.reduceRight(
        (marked, [start, end]) => `${marked.slice(0, start)}‹${marked.slice(start, end)}›${marked.slice(end)}`,
        text,
      ),
    )
    .join('|');

module.exports = { markNumbers };
