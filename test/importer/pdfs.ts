import { deflateSync } from "node:zlib";

/** A Japanese font that is only named, as older producers leave it: its codes mean nothing without Adobe's maps. */
const FONT = `<< /Type /Font /Subtype /Type0 /BaseFont /HeiseiMin-W3 /Encoding /UniJIS-UCS2-H /DescendantFonts [<<
  /Type /Font /Subtype /CIDFontType0 /BaseFont /HeiseiMin-W3 /DW 1000 /W [1 632 500]
  /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>
  /FontDescriptor << /Type /FontDescriptor /FontName /HeiseiMin-W3 /Flags 6 /FontBBox [0 -200 1000 900] >> >>] >>`;

/** A PDF with a page for each content stream. A Buffer is a stream that is deflated already. */
export function pdfOf(pages, { rotate = 0 } = {}) {
  const kids = pages.map((_, index) => `${4 + index * 2} 0 R`).join(" ");
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Kids [${kids}] /Count ${pages.length} /MediaBox [0 0 800 800] /Rotate ${rotate} >>`,
    FONT,
    ...pages.flatMap((content, index) => {
      const stream = (Buffer.isBuffer(content) ? content : deflateSync(content)).toString("latin1");
      return [
        `<< /Type /Page /Parent 2 0 R /Resources << /Font << /F 3 0 R >> >> /Contents ${5 + index * 2} 0 R >>`,
        `<< /Filter /FlateDecode /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let text = "%PDF-1.4\n";
  const offsets = objects.map((object, index) => {
    const offset = text.length;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return `${`${offset}`.padStart(10, "0")} 00000 n \n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${text.length}\n%%EOF\n`;
  return Buffer.from(
    `${text}xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join("")}${trailer}`,
    "latin1",
  );
}

export function textAt(x, y, text) {
  return `BT /F 8 Tf ${x} ${y} Td <${Buffer.from(text, "utf16le").swap16().toString("hex")}> Tj ET\n`;
}

/** Comma-separated lines as a table of cells 80 by 20 points. `50^3` is 50, merged down three rows; `^` lies below it. */
export function drawnTable(lines, { isRuled = true } = {}) {
  const cells = lines.flatMap((line, row) =>
    line.split(",").map((cell, column) => {
      if (cell === "^") return "";
      const [text, rows = 1] = cell.split("^");
      const [x, top] = [20 + column * 80, 740 - row * 20];
      return (isRuled ? `${x} ${top} 80 ${-20 * Number(rows)} re S\n` : "") + textAt(x + 1, top - 14, text);
    }),
  );
  return cells.join("");
}

export const PICTURE = "q 500 0 0 500 0 0 cm BI /W 2 /H 2 /BPC 8 /CS /G ID abcd EI Q\n";
