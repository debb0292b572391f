package dev.widgeon.runtime.store

import android.content.Context
import dev.widgeon.runtime.platform.Disk
import dev.widgeon.runtime.platform.members
import dev.widgeon.runtime.platform.quote
import dev.widgeon.runtime.report.Report
import org.json.JSONException
import org.json.JSONObject
import java.io.File

/** The records of one widget: a file for each copy, and one for state that the copies share. */
internal class Store(private val folder: File, private val widget: String) {
    constructor(app: Context, widget: String) : this(File(app.filesDir, "widgeon/$widget"), widget)

    private val journal = File(folder, "journal")
    private val known = HashMap<Int, Record?>()
    private val files = HashMap<Int, LineFile>()

    /** False until it is certain that no change to several records is half done. */
    private var whole = false

    fun read(owner: Int): Record? {
        finishJournal()
        if (!known.containsKey(owner)) known[owner] = load(owner)
        return known[owner]
    }

    /** Replaces a record, or with null deletes it. */
    fun write(owner: Int, record: Record?) {
        if (read(owner) == record) return
        // If the disk fails part-way, only the disk knows which it holds.
        known.remove(owner)
        fileOf(owner).write(record?.toJson())
        known[owner] = record
    }

    /** Writes all of these or none. */
    fun write(records: Map<Int, Record?>) {
        val changed = records.filter { (owner, record) -> read(owner) != record }
        if (changed.size <= 1) return changed.forEach(::write)
        changed.keys.forEach(known::remove)
        whole = false
        val entries = changed.entries.joinToString(",", "{", "}") { "\"${it.key}\":${quote(it.value?.toJson())}" }
        Disk.write(journal, entries.toByteArray())
        finishJournal()
    }

    /** Keeps a record that is about to be replaced because its data cannot be used, and says so. */
    fun setAside(owner: Int, reason: String) {
        val bytes = Disk.read(fileOf(owner).file) ?: return
        val aside = freeAside(owner)
        Disk.write(aside, bytes)
        reportAside(aside, reason)
    }

    /** Removes all that was kept for a copy. */
    fun delete(copy: Int) {
        finishJournal()
        known.remove(copy)
        files.remove(copy)
        folder.listFiles { file -> file.name.startsWith("$copy.") }?.forEach(Disk::delete)
    }

    private fun load(owner: Int): Record? = try {
        fileOf(owner).read()?.let(Record::from)
    } catch (unreadable: JSONException) {
        val aside = freeAside(owner)
        Disk.move(fileOf(owner).file, aside)
        files.remove(owner)
        reportAside(aside, "the stored file cannot be read (${unreadable.message?.take(120)})")
        null
    }

    private fun finishJournal() {
        if (whole) return
        Disk.read(journal)?.let { bytes ->
            try {
                val changes =
                    JSONObject(String(bytes)).members().map { (owner, text) ->
                        val id = owner.toIntOrNull() ?: throw JSONException("$owner is no id")
                        id to if (text == JSONObject.NULL) null else Record.from(text.toString())
                    }
                for ((owner, record) in changes) fileOf(owner).write(record?.toJson())
                Disk.delete(journal)
            } catch (_: JSONException) {
                Disk.move(journal, File(folder, "journal.aside"))
                Report.error(widget, "an unfinished change was damaged, and is set aside as journal.aside")
            }
        }
        whole = true
    }

    private fun stemOf(owner: Int) = if (owner == SHARED) "shared" else owner.toString()

    private fun fileOf(owner: Int) = files.getOrPut(owner) { LineFile(File(folder, "${stemOf(owner)}.jsonl")) }

    private fun freeAside(owner: Int): File =
        generateSequence(1) { it + 1 }.map { File(folder, "${stemOf(owner)}.aside-$it.jsonl") }.first { !it.exists() }

    private fun reportAside(aside: File, reason: String) = Report.error(
        widget,
        "$reason. The copy starts afresh, and its old state is set aside as files/widgeon/$widget/${aside.name}",
    )

    companion object {
        /** The owner of shared state. Android never gives a copy this id. */
        const val SHARED = 0
    }
}
