"""Causes of an unreadable file that several formats share."""

from ..model.text import Text

EMPTY = Text("文件为空，没有可读取的内容", "the file is empty: there is nothing to read")
ENCRYPTED = Text("文件已加密，请去除密码后另存", "the file is encrypted; remove the password and save it again")
DAMAGED = Text(
    "{kind} 文件已损坏或不完整，请重新获取或另存",
    "the {kind} file is damaged or truncated; fetch it or save it again",
)
NOT_A_DOCUMENT = Text(
    "无法识别文件格式：既不是 Word、PDF、Excel 文件，也不是 UTF-8、UTF-16 或 GB18030 文本",
    "the format is not recognised: it is not Word, PDF or Excel, nor text in UTF-8, UTF-16 or GB18030",
)
UNSUPPORTED = Text(
    "不支持 {kind} 格式，请另存为 Word、PDF 或 .xlsx", "{kind} is not supported; save it as Word, PDF or .xlsx"
)
