# What a reviewer is told of the reading.

messages:
  # Why a reading is in doubt.
  by_ocr: {zh: 该处由 OCR 识别，可能有误, en: this was read by OCR and may be misread}
  covered:
    zh: 该处有文字被遮盖或超出页面，读到的内容可能与页面所示不同
    en: text here is covered or runs off the page, so what was read may not be what the page shows
  cut_row:
    zh: 该表有一行只有零散的数字，可能是上一行被分页截断的部分
    en: a row of this table holds only stray digits, which may be the rest of the row above, cut by a page break
  unclear: {zh: 该处所指的对象不够明确, en: it is not plain what this statement refers to}
  may_be_quoted:
    zh: 该处可能是引述导则，或并非针对本项目整体
    en: this may quote the standard, or not be about the whole project
  rebuilt:
    zh: 表格已丢失行列结构，该行各列系推断
    en: the table has lost its grid, and this row's columns were inferred
  cut_short:
    zh: 表格已丢失行列结构，可能有行未读出
    en: the table has lost its grid, and some rows may be unread
  inferred:
    zh: 未能识别表头“{heading}”，按“{role}”读取系推断
    en: the heading “{heading}” was not recognised, and was taken to mean “{role}”
  marks_misread:
    zh: 自查表的勾选符号显示异常，所选项系推断
    en: the form's marks did not come out as boxes, so the choice is inferred

  # The ledger.
  read: {zh: "已按“{form}”读取", en: "read as “{form}”"}
  read_in_passing: {zh: 已读取其中的相关内容, en: what bears on the check was read from it}
  frame: {zh: 报告表的版框，其中的文字按正文读取, en: the frame of a report form; what it holds was read as running text}
  no_form: {zh: 不属于需要核查的表格, en: not a kind of table that is checked}
  unused:
    zh: 属于“{form}”，但其中没有需要核查的数据（如引用的标准、现有工程或重复的表）
    en: a “{form}” with nothing to check, such as a quoted, an earlier or a repeated one
  running_text: {zh: 表格已丢失行列结构，按正文读取, en: "the table has lost its grid, and was read as running text"}
  lacks_columns:
    zh: 疑似“{form}”，但未找到“{missing}”一列；未能识别的表头：{headings}
    en: "looks like “{form}”, but no column of “{missing}” was found; headings not recognised: {headings}"
  unknown_headings:
    zh: 属于“{form}”，但未能识别表头{headings}，该列未作核查
    en: "is a “{form}”, but the heading {headings} was not recognised, so that column was not checked"
  unread_cells:
    zh: 属于“{form}”，但{headings}一列有单元格未能读懂，这些单元格未作核查
    en: "is a “{form}”, but some cells under {headings} could not be understood, and so were not checked"
  misread:
    zh: 属于“{form}”，但未能完整读出（缺行或各列错位），其中各行未作核查
    en: "is a “{form}” that could not be read whole (rows are missing or out of their columns), so its rows were not checked"
  flattened:
    zh: 疑似“{form}”，但表格已丢失行列结构，未能还原
    en: "looks like “{form}”, but has lost its grid and could not be rebuilt"
  looks_like: {zh: "疑似“{form}”，但", en: "looks like “{form}”, but "}
  picture: {zh: 该处是图片，其中的内容未能读取, en: "it is a picture, which was not read"}
  object: {zh: 该处是嵌入对象，其中的内容未能读取, en: "it is an embedded object, which was not read"}
  caption_alone: {zh: 表题之后没有可读取的表格（可能是图片，或在转换中丢失）, en: "no table could be found after the caption (it may be a picture, or lost in a conversion)"}

  # Mistakes in a form.
  newer_form: {zh: "本版本只能读取 format: 1 的版式", en: this version reads forms of format 1 only}
  form_twice: {zh: "版式 {name} 已有定义", en: "the form {name} is already declared"}
  unknown_name: {zh: "{name} 没有定义", en: "{name} is not declared"}
  bad_pattern: {zh: "正则表达式有误（{name}）", en: "a pattern is malformed ({name})"}
  not_allowed: {zh: "此处不能使用 {name} 这个键", en: "the key {name} cannot be used here"}
  nothing_said: {zh: "{name} 的句式缺少 says 或 values", en: "the phrase for {name} needs says or values"}
