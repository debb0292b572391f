package dev.widgeon.runtime

import android.content.Intent
import android.net.Uri
import dev.widgeon.runtime.engine.AlarmKind
import dev.widgeon.runtime.engine.PeriodicJob
import dev.widgeon.runtime.engine.Response
import dev.widgeon.runtime.engine.Signal
import dev.widgeon.runtime.engine.StepResult
import dev.widgeon.runtime.engine.Watch
import dev.widgeon.runtime.platform.Message
import dev.widgeon.runtime.platform.quote
import dev.widgeon.runtime.report.WidgetFault
import dev.widgeon.runtime.store.Record
import dev.widgeon.runtime.store.Store
import dev.widgeon.simulator.Sandbox
import org.json.JSONArray
import org.json.JSONException
import org.junit.Assert.assertArrayEquals
import org.junit.Assert.assertEquals
import org.junit.Assert.assertTrue
import org.junit.Test
import org.robolectric.RuntimeEnvironment
import java.io.File
import java.nio.file.Files
import kotlin.random.Random

/** Seeded property tests of everything that the runtime parses. */
internal class BrokenInputTest : Sandbox() {
    private val random = Random(1)
    private val record =
        Record(
            "{}",
            """{"a":1}""",
            Watch(mapOf(AlarmKind.LOOSE to 5), setOf(PeriodicJob("k", 9, true)), setOf(Signal.ZONE), setOf("a")),
            mapOf("a" to "\"on\""),
        )

    private fun anyText() = String(
        CharArray(random.nextInt(12)) {
            if (random.nextBoolean()) "/\\\"%#?{} :0".random(random) else random.nextInt(0x10000).toChar()
        },
    )

    /** The text with a piece cut off, cut out or put in. */
    private fun damaged(text: String): String {
        val from = random.nextInt(text.length)
        val to = minOf(text.length, from + random.nextInt(6))
        return if (random.nextInt(4) == 0) {
            text.take(from)
        } else {
            text.replaceRange(from, to, listOf("", "null", "[", "-1", anyText()).random(random))
        }
    }

    @Test
    fun `any text is quoted in ASCII and comes back the same`() = repeat(1000) {
        val text = anyText()
        assertTrue(quote(text).all { it in ' '..'~' })
        assertEquals(text, JSONArray("[${quote(text)}]").getString(0))
    }

    @Test
    fun `a damaged record is read, or else is set aside byte for byte`() {
        var setAside = 0
        repeat(150) {
            val folder = Files.createTempDirectory("store").toFile()
            val bytes = damaged(record.toJson()).toByteArray()
            File(folder, "1.jsonl").writeBytes(bytes)
            val read = Store(folder, "probe").read(1)
            assertArrayEquals(bytes, File(folder, if (read == null) "1.aside-1.jsonl" else "1.jsonl").readBytes())
            if (read == null) setAside++
        }
        assertTrue(setAside > 75)
        assertEquals(record, Record.from(record.toJson()))
    }

    @Test
    fun `a damaged journal never stops the store, nor replaces a record with a broken one`() = repeat(100) {
        val folder = Files.createTempDirectory("store").toFile()
        File(folder, "1.jsonl").writeText(record.toJson())
        File(folder, "journal").writeText(damaged("""{"1":${quote(record.toJson())},"2":null}"""))
        assertTrue(Store(folder, "probe").read(1) != null)
        assertEquals(false, File(folder, "journal").exists())
    }

    @Test
    fun `a damaged response is read or refused, and nothing else`() {
        val sound =
            JSONArray(File(System.getProperty("widgeon.protocol")).readText())
                .getJSONObject(4)
                .get("response")
                .toString()
        val failures =
            List(1000) { runCatching { StepResult(Response(damaged(sound)), "") }.exceptionOrNull() }.filterNotNull()
        assertTrue(failures.size > 300)
        assertEquals(emptyList<Throwable>(), failures.filter { it !is WidgetFault && it !is JSONException })
    }

    @Test
    fun `a message comes back the same, and a damaged one never names another copy`() = repeat(1000) {
        val message = Message(Message.Kind.SEND, "top-apps", random.nextInt(1, 99), anyText())
        val intent = message.toReceiver(RuntimeEnvironment.getApplication())
        assertEquals(message, Message.from(intent))
        val other = Message.from(Intent(intent).setData(Uri.parse(damaged(message.uri.toString()))))
        assertTrue(other == null || (other.widget == message.widget && other.copy == message.copy))
    }

    @Test
    fun `what the system logs of a button holds none of its payload`() {
        val button = Message(Message.Kind.OPEN, "top-apps", 1, """{"url":"https://example.com/?key=hunter2"}""")
        assertTrue("hunter2" !in button.toActivity(RuntimeEnvironment.getApplication()).toString())
    }
}
