package dev.widgeon.simulator.http

import org.json.JSONObject
import java.net.URL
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
