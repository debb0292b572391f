package dev.widgeon.runtime.store

import dev.widgeon.runtime.platform.Disk
import java.io.File

/** A file whose last whole line is its value. A new value is appended, until the file is long enough to start again. */
internal class LineFile(val file: File) {
    /** The file's length, if it is known to end with a whole line. */
    private var length: Int? = null

    fun read(): String? {
        length = null
        val bytes = Disk.read(file) ?: return null
        var end = bytes.size - 1
        while (end >= 0 && bytes[end] != NEWLINE) end--
        // A first line is written all or nothing, so one with no end was not cut short by a crash.
        if (end < 0) return String(bytes)
        var start = end
        while (start > 0 && bytes[start - 1] != NEWLINE) start--
        if (end == bytes.size - 1) length = bytes.size
        return String(bytes, start, end - start)
    }

    /** Null deletes the file. */
    fun write(line: String?) {
        val before = length
        length = null
        if (line == null) return Disk.delete(file)
        val bytes = "$line\n".toByteArray()
        val fits = before != null && before + bytes.size <= maxOf(LEAST_ROOM, 3 * bytes.size)
        if (fits) Disk.append(file, bytes) else Disk.write(file, bytes)
        length = bytes.size + if (fits) before else 0
    }

    private companion object {
        const val NEWLINE = '\n'.code.toByte()
        const val LEAST_ROOM = 16_384
    }
}
