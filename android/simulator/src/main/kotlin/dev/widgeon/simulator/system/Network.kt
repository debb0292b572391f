package dev.widgeon.simulator.system

import android.Manifest
import dev.widgeon.simulator.Phone
import org.json.JSONObject
import java.io.ByteArrayOutputStream
import java.io.IOException
import java.io.InputStream
import java.io.OutputStream
import java.net.HttpURLConnection
import java.net.SocketTimeoutException
import java.net.URL
import java.net.URLConnection
import java.net.UnknownHostException
import java.util.Base64
import java.util.concurrent.atomic.AtomicInteger

private fun JSONObject.objects(name: String) = optJSONArray(name)?.run { List(length(), ::getJSONObject) }.orEmpty()

/** One answer of a fixture. */
internal class Answer(json: JSONObject) {
    val unreachable = json.has("error")
    val status = json.optInt("status")
    val headers = json.objects("headers").map { it.getString("name") to it.getString("value") }
    val body: ByteArray = Base64.getDecoder().decode(json.optString("base64"))
}

/** A URL's bytes with no escapes, so that it does not matter which characters a fixture's author escaped. */
private fun unescaped(url: String) = String(url.toByteArray(), Charsets.ISO_8859_1)
    .replace(Regex("%([0-9a-fA-F]{2})")) { it.groupValues[1].toInt(16).toChar().toString() }

/** The answers for every URL that starts with one of `spellings`. They are given in turn, and the last one repeats. */
internal class Fixture(private val spellings: List<String>, val method: String?, private val answers: List<Answer>) {
    private val given = AtomicInteger()
    val length = spellings.first().length

    fun matches(url: URL): Boolean {
        val whole = unescaped("${url.protocol}://${url.authority}/${url.file.removePrefix("/")}")
        return spellings.any(whole::startsWith)
    }

    fun next(): Answer = answers[minOf(given.getAndIncrement(), answers.lastIndex)]

    companion object {
        fun from(json: JSONObject) = Fixture(
            listOfNotNull(json.getString("url"), json.opt("canonical") as? String).map(::unescaped),
            json.opt("method") as? String,
            (listOf(json) + json.objects("later")).map(::Answer),
        )
    }
}

/** The hosts that are on the simulated phone's own Wi-Fi. */
private val LOCAL = Regex("""(10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+)+|\[fe80:.*|.*\.(local|lan)""")

/** Answers the app's requests from fixtures, or, only when `online`, from the real network. */
internal class Network(private val phone: Phone) {
    @Volatile var fixtures = emptyList<Fixture>()

    @Volatile var connected = true

    @Volatile var online = false

    fun open(url: URL): URLConnection {
        if (!phone.app.declares(Manifest.permission.INTERNET)) {
            throw SecurityException("Permission denied (missing INTERNET permission?)")
        }
        phone.journal.add("request", "url" to url.toString())
        val obstacle = when {
            !connected || phone.power.cutsOff(phone.jobs.current) -> unresolved(url)
            // Android drops the packets, so nothing says why.
            !phone.permissions.has("localNetwork") && LOCAL.matches(url.host) -> SocketTimeoutException("timeout")
            else -> null
        }
        return if (online && obstacle == null) AndroidClient.open(url) else Canned(url, obstacle)
    }

    private fun unresolved(url: URL) = UnknownHostException("Unable to resolve host \"${url.host}\"")

    private inner class Canned(url: URL, obstacle: IOException?) : HttpURLConnection(url) {
        private val answer: Answer by lazy {
            if (obstacle != null) throw obstacle
            fixtures
                .filter { it.matches(url) && (it.method ?: method) == method }
                .maxByOrNull { it.length }
                ?.next()
                ?.also { if (it.unreachable) throw unresolved(url) }
                ?: throw UnknownHostException(
                    "the simulator has no fixture for $url; add one to fixtures.json beside the widget, or pass --online",
                )
        }

        /** Android's client knows PATCH, and the JVM's does not. */
        override fun setRequestMethod(name: String) {
            method = name
        }

        override fun getResponseCode(): Int = answer.status

        override fun getHeaderFieldKey(index: Int): String? = answer.headers.getOrNull(index)?.first

        override fun getHeaderField(index: Int): String? = answer.headers.getOrNull(index)?.second

        override fun getInputStream(): InputStream = answer.body.inputStream()

        override fun getErrorStream(): InputStream = inputStream

        override fun getOutputStream(): OutputStream = ByteArrayOutputStream()

        override fun connect() = Unit

        override fun disconnect() = Unit

        override fun usingProxy() = false
    }
}
